"""What django-axes needs to know: whose address a sign-in comes from, and what to tell one who is locked out."""

from ipaddress import IPv6Address, ip_address, ip_network
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render


def client_address(request: HttpRequest) -> str:
    """Only what our own proxies appended to X-Forwarded-For is believed: the rest is the client's own claim."""
    peer = request.META.get("REMOTE_ADDR", "")
    hops = [*filter(None, map(str.strip, request.headers.get("X-Forwarded-For", "").split(","))), peer]
    try:
        address = ip_address(hops[max(0, len(hops) - 1 - settings.PROXY_COUNT)])
    except ValueError:
        return peer
    if isinstance(address, IPv6Address):
        # One subscriber has a whole /64 to choose from.
        return str(address.ipv4_mapped or ip_network((int(address), 64), strict=False).network_address)
    return str(address)


def locked_out(request: HttpRequest, *_response_and_credentials: Any) -> HttpResponse:
    minutes = int(settings.AXES_COOLOFF_TIME.total_seconds() // 60)
    return render(request, "accounts/locked_out.html", {"minutes": minutes}, status=429)
