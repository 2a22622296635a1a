PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
# durable-rules names a function that Python 3.13 removed.
ENGINE_FLAGS := CPPFLAGS="$(CPPFLAGS) -DPyEval_CallObject=PyObject_CallObject"
INSTALL := $(ENGINE_FLAGS) $(BIN)/pip install -q

QUICK_TESTS := advice api catalog domain formats partnumbers rulebook selection sheets words

LOWEST := build/lowest
LOWEST_INSTALL := $(LOWEST)/bin/uv pip install -q --python $(LOWEST)/bin/python
LOWEST_TOOLS := grpcio-testing httpx hypothesis psutil pytest xlwt
# Between them, these use every dependency.
LOWEST_TESTS := server/test_servicer.py server/test_http_details.py sheets/test_workbooks.py \
	sheets/test_text_sheets.py sheets/test_results.py

.PHONY: demo test check lint stubs bench pythons lowest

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

lowest:  ## The lowest versions that pyproject.toml allows, with a quick subset of the tests
	$(PYTHON) -m venv --clear $(LOWEST)
	$(LOWEST)/bin/pip install -q uv
	$(ENGINE_FLAGS) $(LOWEST_INSTALL) --resolution lowest-direct -e .
	$(LOWEST)/bin/pip freeze --exclude-editable > $(LOWEST)/versions.txt
	$(LOWEST_INSTALL) -c $(LOWEST)/versions.txt $(LOWEST_TOOLS)
	$(LOWEST)/bin/pytest -q $(addprefix tests/,$(LOWEST_TESTS))

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.installed: pyproject.toml | $(BIN)/pip
	$(INSTALL) -e .
	touch $@

$(VENV)/.dev $(VENV)/.bench: $(VENV)/.%: pyproject.toml | $(BIN)/pip
	$(INSTALL) -e '.[$*]'
	touch $@ $(VENV)/.installed
