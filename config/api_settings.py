"""Settings of the REST API and its schema."""

import environ

env = environ.Env()

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["stations.api.tokens.BearerToken"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "stations.api.schema.LateBodySchema",
    "DEFAULT_THROTTLE_CLASSES": ["stations.api.limits.TokenRate"],
    "DEFAULT_THROTTLE_RATES": {
        "outsider": f"{env.int('API_RATE_LIMIT', 600)}/min",
        "staff": f"{env.int('API_STAFF_RATE_LIMIT', 12_000)}/min",
    },
    "DEFAULT_METADATA_CLASS": None,
    # `StationApi` checks the token itself; with the default here the schema would call it optional.
    "DEFAULT_PERMISSION_CLASSES": [],
    "EXCEPTION_HANDLER": "stations.api.problems.handle",
    # Half of a surrogate pair, echoed in an error, cannot be written as UTF-8.
    "UNICODE_JSON": False,
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Korraldaja API",
    "DESCRIPTION": (
        "Send a token as `Authorization: Bearer …`. It belongs to one station and one role; a carrier's token sees "
        "only that carrier's wagons, deliveries and orders. Errors are RFC 9457 problem documents. Sentences follow "
        "`Accept-Language`; codes never change."
    ),
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SERVE_AUTHENTICATION": [],
    "SERVE_INCLUDE_SCHEMA": False,
    "SCHEMA_PATH_PREFIX": r"/api/v1/stations/\{station\}",
    "POSTPROCESSING_HOOKS": ["stations.api.schema.add_common_parts"],
}
