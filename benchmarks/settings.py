"""The product's settings, with the floor's route and a way to weigh a request."""

from config.settings import *  # noqa: F403
from config.settings import MIDDLEWARE

ROOT_URLCONF = "benchmarks.floor"
MIDDLEWARE = ["benchmarks.weighing.peak_memory", *MIDDLEWARE]
