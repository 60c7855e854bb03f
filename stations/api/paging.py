"""Query parameters and cursor paging."""

from collections.abc import Callable, Iterable
from functools import cache
from types import GenericAlias
from typing import Annotated, Any, TypeVar

from django.db.models import Model, QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import OpenApiParameter, extend_schema
from pydantic import BaseModel, Field, create_model
from rest_framework.request import Request
from rest_framework.response import Response

from stations.api.schema import input_schema
from stations.input_errors import InputError
from stations.inputs import Input, parse
from stations.state import Snapshot, natural

M = TypeVar("M", bound=Model)
Q = TypeVar("Q", bound=Input)
Number = Annotated[int, Field(ge=0, lt=2**53)]
CURSOR = "Go on after this: the `cursor` of the page before."


class Paging(Input):
    limit: Annotated[int, Field(ge=1, le=500)] = 100

    def filters(self) -> dict[str, Any]:
        return self.model_dump(exclude={"cursor", "limit"}, exclude_none=True)


class ByNumber(Paging):
    cursor: Annotated[Number, Field(description=CURSOR)] = 0


class ByKey(Paging):
    cursor: Annotated[str, Field(max_length=100, description=CURSOR)] = ""


class Page(BaseModel):
    cursor: str = Field(description="Where this page ends. It stays good, whatever is added or removed meanwhile.")
    next: str | None = Field(description="The address of the next page, if there is more now.")


@cache
def parameters_of(query: type[Input]) -> list[OpenApiParameter]:
    parameters = []
    for name, schema in input_schema(query)["properties"].items():
        # A query has no null: an optional parameter is simply left out.
        plain = {**schema, **schema.get("anyOf", [{}])[0]}
        kept = {key: value for key, value in plain.items() if key not in ("anyOf", "description") and value is not None}
        parameters.append(OpenApiParameter(name, kept, description=schema.get("description", "")))
    return parameters


def lists(item: type[BaseModel], query: type[Paging], operation_id: str) -> Callable[[Any], Any]:
    """Documents a method that answers with a page of items."""
    results: Any = GenericAlias(list, item)
    page = create_model(f"{item.__name__.removesuffix('Detail')}Page", __base__=Page, results=(results, ...))
    return extend_schema(operation_id=operation_id, parameters=parameters_of(query), responses=page)


def read_query(request: Request, query: type[Q], yard: Snapshot) -> Q:
    if repeated := [name for name, values in request.query_params.lists() if len(values) > 1]:
        raise InputError({name: [_("Give it only once.")] for name in repeated})
    return parse(query, request.query_params.dict(), yard)


def _page(request: Request, results: list[Any], cursor: object, *, more: bool) -> Response:
    following = request.query_params.copy()
    following["cursor"] = str(cursor)
    return Response(
        {
            "results": [one.model_dump(mode="json") if isinstance(one, BaseModel) else one for one in results],
            "cursor": str(cursor),
            "next": request.build_absolute_uri(f"?{following.urlencode()}") if more else None,
        }
    )


def page_of_rows(
    request: Request, query: ByNumber, rows: QuerySet[M], number: str, shape: Callable[[list[M]], Iterable[Any]]
) -> Response:
    """Oldest first, by a number that is given under the station's lock: a new row never lands behind a cursor."""
    found = list(rows.filter(**{f"{number}__gt": query.cursor}).order_by(number)[: query.limit + 1])
    shown = found[: query.limit]
    cursor = getattr(shown[-1], number) if shown else query.cursor
    return _page(request, list(shape(shown)), cursor, more=len(found) > len(shown))


def page_of_items(request: Request, query: ByKey, items: Iterable[BaseModel], key: str = "id") -> Response:
    def place(item: BaseModel) -> tuple[tuple[int, str], ...]:
        return natural(str(getattr(item, key)))

    found = sorted((item for item in items if place(item) > natural(query.cursor)), key=place)
    shown = found[: query.limit]
    return _page(request, shown, getattr(shown[-1], key) if shown else query.cursor, more=len(found) > len(shown))
