PYTHON ?= python3
DAY_WRITER ?= ../shared/tools/benchmark_day.py
FUZZ_SECONDS ?= 60
BIN := .venv/bin
# An editable install is compiled by `make compile`, so pip need not fetch the compiler, nor write bytecode for all of Dask.
PIP_EDITABLE := TOGVEJ_COMPILED=0 $(BIN)/pip install --quiet --disable-pip-version-check --no-compile --editable

.PHONY: run test lint compile fuzz fuzz-api wheel test-installs reference hazards benchmark benchmark-explore benchmark-room benchmark-works benchmark-campaign install

run: .venv/installed  ## Open the control room
	$(BIN)/togvej serve --open

install: .venv/installed

compile: .venv/installed-dev  ## Compile the engine, if there is a C compiler
	$(BIN)/python tools/compile.py

test: compile
	$(BIN)/pytest --numprocesses auto --maxprocesses 4
	$(BIN)/togvej test

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

fuzz: .venv/installed-fuzz  ## Fuzz each reader in turn. What breaks one is kept in fuzz/found
	$(BIN)/python fuzz/readers.py all $(FUZZ_SECONDS)

wheel: .venv/installed  ## Build the wheel into dist/
	$(BIN)/pip wheel --quiet --disable-pip-version-check --no-deps --wheel-dir dist .

test-installs: .venv/installed  ## Install from a wheel and from git, outside the checkout, and use both
	$(BIN)/python .ci/installs.py

reference: .venv/installed  ## Write the pages of the manual that come from the tables
	$(BIN)/python -m togvej.report.reference docs/reference

hazards: compile  ## Search without each enforced clause in turn, and write docs/reference/hazards.md
	$(BIN)/python -m togvej.explore.survey docs/reference/hazards.md

fuzz-api: .venv/installed-fuzz  ## Fuzz the HTTP API against its own OpenAPI description
	$(BIN)/python fuzz/http_api.py

benchmark-explore: compile  ## The search's speed and memory, beside plain runs
	$(BIN)/python benchmarks/explore.py

benchmark: compile .venv/installed-benchmark  ## CPU time and memory against Eclipse SUMO
	$(BIN)/python benchmarks/day.py $(DAY_WRITER)

benchmark-room: .venv/installed-dev  ## The control room under the load of ten classes
	PYTHONPATH=tests $(BIN)/python benchmarks/control_room.py

benchmark-works: .venv/installed  ## A works plan of 1,000 items, and of ten times as many
	$(BIN)/python benchmarks/works.py

benchmark-campaign: .venv/installed-cluster  ## A campaign on one worker and on two, locally and on a Dask cluster
	$(BIN)/python benchmarks/campaign.py
	$(BIN)/python benchmarks/campaign.py --cluster

.venv/installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(0 if sys.version_info >= (3, 11) else "togvej needs Python 3.11 or later: try make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv
	$(PIP_EDITABLE) .
	touch $@

.venv/installed-%: .venv/installed
	$(PIP_EDITABLE) '.[$*]'
	touch $@
