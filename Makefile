# The first of these that pyproject.toml's requires-python admits makes the virtual environment.
PYTHON ?= python3 python3.13 python3.12 python3.11
IS_ADMITTED := import sys; sys.exit(not (3, 11) <= sys.version_info < (3, 14))
BIN := .venv/bin
PYTEST := $(BIN)/pytest --numprocesses 2 --dist loadscope

.PHONY: demo test test-slow lint bench test-spark clean

demo: .venv/has-exdate
	$(BIN)/exdate run --sample --out out

test: lint
	$(BIN)/dbt build --quiet
	$(PYTEST) -m 'not spark and not slow'

test-slow: .venv/has-dev
	$(PYTEST) -m 'not spark and slow'

lint: .venv/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint models tests/data

bench: .venv/has-bench $(if $(filter spark all,$(BENCH)),.venv/has-spark)
	$(BIN)/python -m compileall -q scripts/exdate  # as pip does for any other install
	cd scripts && ../$(BIN)/python -m benchmark $(BENCH)

test-spark: .venv/has-dev .venv/has-spark
	@java -version >/dev/null 2>&1 || { echo "Spark needs Java 17 or later on PATH."; exit 1; }
	$(PYTEST) -m spark

clean:
	rm -rf .venv target logs sample.duckdb

$(BIN)/python:
	@for python in $(PYTHON); do \
		$$python -c '$(IS_ADMITTED)' 2>/dev/null && exec $$python -m venv .venv; \
	done; \
	echo "exdate needs Python 3.11, 3.12 or 3.13: dbt does not start on 3.14." >&2; \
	echo "Tried: $(PYTHON). Install one, or name it: make PYTHON=/path/to/python3.13" >&2; \
	exit 1

.venv/has-exdate: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

.venv/has-%: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[$*]'
	touch $@
