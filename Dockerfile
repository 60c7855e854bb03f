FROM python:3.12-slim AS build
COPY . /source
RUN python -m venv /opt/korraldaja \
    && /opt/korraldaja/bin/pip install --no-cache-dir --constraint /source/constraints.txt /source

FROM python:3.12-slim
RUN useradd --uid 10001 --no-create-home korraldaja && install -d -o korraldaja -m 700 /data
COPY --from=build /opt/korraldaja /opt/korraldaja
ENV PATH=/opt/korraldaja/bin:$PATH KORRALDAJA_DATA=/data PYTHONUNBUFFERED=1
USER 10001
WORKDIR /data
EXPOSE 8000
CMD ["korraldaja", "serve", "--host", "0.0.0.0", "--port", "8000"]
