"""The rulebook's JSON Schema, for editors that check and complete YAML."""

import json
from typing import Any

from operations.protocols.vocabulary import CONDITIONS, DISPLAYS, EFFECTS, FIELDS, RULES
from stations.rulebook import Rulebook


def _as_yaml_is_typed(node: Any) -> Any:
    """The loader takes every scalar as text, whereas an editor sees track `7` and clause `3.10` as numbers."""
    if isinstance(node, list):
        return [_as_yaml_is_typed(item) for item in node]
    if not isinstance(node, dict):
        return node
    relaxed = {key: _as_yaml_is_typed(item) for key, item in node.items() if key != "title" or isinstance(item, dict)}
    if relaxed.get("type") == "string" and "enum" not in relaxed:
        relaxed["type"] = ["string", "number"]
    return relaxed


def rulebook_schema() -> str:
    schema = Rulebook.model_json_schema()
    conditions = [*CONDITIONS, *(f"not_{name}" for name in CONDITIONS)]
    words = {
        "when": conditions,
        "fields": FIELDS,
        "rules": RULES,
        "watch": RULES,
        "effects": EFFECTS,
        "shows": DISPLAYS,
    }
    for part, names in words.items():
        schema["$defs"]["Step"]["properties"][part]["items"] = {"enum": sorted(names)}
    heading = {"$schema": "https://json-schema.org/draft/2020-12/schema", "title": "Korraldaja rulebook"}
    return json.dumps(heading | _as_yaml_is_typed(schema), indent=1, ensure_ascii=False) + "\n"
