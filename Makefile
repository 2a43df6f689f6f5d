PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable
export OPENBLAS_NUM_THREADS := 1

.PHONY: run install test lint openapi coverage bench image-check pins

run: $(VENV)/.installed
	$(BIN)/markrecap serve $(ARGS)

install: $(VENV)/.installed

test: $(VENV)/.developing
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: $(VENV)/.developing
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

openapi: $(VENV)/.developing
	$(BIN)/python -m app.openapi > openapi.yaml

coverage: $(VENV)/.installed
	$(BIN)/python -m benchmarks.coverage $(ARGS)

bench: $(VENV)/.installed
	$(BIN)/python -m benchmarks.speed $(ARGS)

image-check: $(VENV)/.installed
	PYTHON=$(BIN)/python deploy/image-check

pins:
	$(PYTHON) -m venv --clear $(VENV)
	$(BIN)/python -m pip install --quiet --editable '.[dev]'
	{ head -n 1 constraints.txt; $(BIN)/python -m pip freeze --exclude-editable; } > $(VENV)/pins
	mv $(VENV)/pins constraints.txt

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	touch $@

$(VENV)/.developing: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[dev]'
	touch $@ $(VENV)/.installed
