import gc
import tracemalloc


def peak_memory(get_response):
    """A request with the header `Weigh` is answered with the most memory that Python held for it."""

    def middleware(request):
        if "HTTP_WEIGH" not in request.META:
            return get_response(request)
        gc.collect()
        tracemalloc.start()
        response = get_response(request)
        response["Peak-Bytes"] = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return response

    return middleware
