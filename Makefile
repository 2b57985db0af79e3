PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench test-spark clean

demo: .venv/has-exdate
	$(BIN)/exdate run --sample --out out

test: lint
	$(BIN)/dbt build --quiet
	$(BIN)/pytest --numprocesses 2 --dist loadscope

lint: .venv/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint models tests/data

bench: .venv/has-bench
	cd scripts && ../$(BIN)/python -m benchmark $(BENCH)

test-spark: .venv/has-dev .venv/has-spark
	@java -version >/dev/null 2>&1 || { echo "Spark needs Java 17 or later on PATH."; exit 1; }
	$(BIN)/pytest -m spark

clean:
	rm -rf .venv target logs sample.duckdb

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/has-exdate: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

.venv/has-%: pyproject.toml constraints.txt | $(BIN)/python
	$(BIN)/pip install --quiet --constraint constraints.txt --editable '.[$*]'
	touch $@
