"""Rulebooks to edit in tests."""

from operations.editions.uploads import minimal_example

MINIMAL = minimal_example()
CONTACTS = """
contacts:
  - {id: desk, kind: own, name: The desk}
  - {id: haulier, kind: carrier, name: The haulier}
  - {id: mill, kind: railway, name: The mill}
"""


def edited(source, *changes):
    """`changes` are old and new texts in turn. The first occurrence is replaced."""
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in source, old
        source = source.replace(old, new, 1)
    return source


def line_of(source, text):
    return source[: source.index(text)].count("\n") + 1
