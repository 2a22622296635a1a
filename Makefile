PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# durable-rules names a function that Python 3.13 removed.
INSTALL := CPPFLAGS="$(CPPFLAGS) -DPyEval_CallObject=PyObject_CallObject" $(BIN)/pip install -q

QUICK_TESTS := advice api catalog domain formats partnumbers rulebook selection sheets words

.PHONY: demo test check lint stubs bench pythons

demo: $(VENV)/.installed  ## Start the service, ask it about a duty over gRPC, and stop it
	$(BIN)/python examples/demo.py

test: lint  ## Everything that CI runs
	scripts/test-tools
	$(BIN)/plainbearing rules test
	$(BIN)/pytest -q -n auto --dist loadfile $(ONLY)

check: lint  ## The linters, the rule tests and the tests that start no server or browser
	$(BIN)/plainbearing rules test
	$(BIN)/pytest -q -n auto --dist loadfile service $(addprefix tests/,$(QUICK_TESTS))

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/buf lint protos
	$(BIN)/python scripts/generate.py --check

stubs: $(VENV)/.dev  ## After an edit under protos/
	$(BIN)/python scripts/generate.py

bench: $(VENV)/.bench  ## Speed and memory, as ratios within one run
	$(BIN)/python -m benchmarks $(ONLY)

pythons:  ## A plain install of the wheel, and then `make test`, on each Python
	scripts/each-python $(VERSIONS)

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/pip
	$(INSTALL) -e .
	touch $@

$(VENV)/.dev $(VENV)/.bench: $(VENV)/.%: pyproject.toml | $(BIN)/pip
	$(INSTALL) -e '.[$*]'
	touch $@ $(VENV)/.installed
