# Copy .env.example to .env, fill it in, and run: docker compose up --detach --build
name: korraldaja

x-korraldaja: &korraldaja
  build: .
  restart: unless-stopped
  init: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  logging: &logging
    driver: local
  environment:
    SECRET_KEY: ${SECRET_KEY:?set SECRET_KEY in .env}
    KORRALDAJA_URL: ${KORRALDAJA_URL:?set KORRALDAJA_URL in .env}
    DATABASE_URL: postgres://korraldaja:${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}@postgres:5432/korraldaja
    REDIS_URL: redis://redis:6379/0
    EMAIL_URL: ${EMAIL_URL:-}
    EMAIL_FROM: ${EMAIL_FROM:-}
    IMAP_URL: ${IMAP_URL:-}
    KORRALDAJA_PROXIES: ${KORRALDAJA_PROXIES:-}
    WEB_CONCURRENCY: ${WEB_CONCURRENCY:-2}

services:
  web:
    <<: *korraldaja
    command: [korraldaja, serve, --host, 0.0.0.0, --port, "8000"]
    # Only this machine, and so only the TLS proxy on it, reaches the server.
    ports: ["127.0.0.1:${PORT:-8000}:8000"]
    # Not Redis: the board works without it.
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request as u; u.urlopen('http://127.0.0.1:8000/healthz', timeout=8)"]
      interval: 10s
      timeout: 10s
      start_period: 5m

  worker:
    <<: *korraldaja
    command: [celery, -A, config.celery, worker, --concurrency, "2", --without-mingle, --without-gossip]
    # Long enough to finish with a mail server, so that an upgrade sends nothing twice.
    stop_grace_period: 3m
    depends_on: &migrated
      web: {condition: service_healthy}
      redis: {condition: service_healthy}
    healthcheck: &sweeping
      test: [CMD, korraldaja, manage, check_worker]
      interval: 60s
      timeout: 30s
      start_period: 1m

  beat:
    <<: *korraldaja
    command: [celery, -A, config.celery, beat]
    depends_on: *migrated
    healthcheck: *sweeping

  postgres:
    image: postgres:17
    restart: unless-stopped
    logging: *logging
    environment:
      POSTGRES_USER: korraldaja
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes: ["postgres:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, korraldaja]
      interval: 5s
      retries: 12

  redis:
    image: redis:7
    # It only wakes workers; the queue is in the database.
    command: [redis-server, --save, ""]
    user: redis
    restart: unless-stopped
    logging: *logging
    healthcheck:
      test: [CMD, redis-cli, -p, "6379", ping]
      interval: 5s

  # For trials: --profile mail, with EMAIL_URL=smtp://mail:1025. What it catches is at http://127.0.0.1:8025/.
  mail:
    image: axllent/mailpit
    profiles: [mail]
    ports: ["127.0.0.1:8025:8025"]
    healthcheck:
      test: [CMD, /mailpit, readyz]
      interval: 15s

volumes:
  postgres:
