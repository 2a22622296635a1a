PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint stubs bench

demo: .venv/.installed  ## Start the service, ask it about a duty over gRPC, and stop it
	$(BIN)/python examples/demo.py

test: lint  ## Everything that CI runs
	scripts/test-tools
	$(BIN)/plainbearing rules test
	$(BIN)/pytest -q -n auto --dist loadfile

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint protos
	$(BIN)/python scripts/generate.py --check

stubs: .venv/.dev  ## After an edit under protos/
	$(BIN)/python scripts/generate.py

bench: .venv/.bench  ## Speed and memory, as ratios within one run
	$(BIN)/python -m benchmarks $(ONLY)

$(BIN)/pip:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e .
	touch $@

.venv/.dev .venv/.bench: .venv/.%: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install -q -e '.[$*]'
	touch $@ .venv/.installed
