# The benchmarks in tools/, and their own tests.

VENV := $(BUILD)/venv
PYTHON := $(VENV)/bin/python

.PHONY: bench bench-setup test-tools lint-tools
test: test-tools
lint: lint-tools

$(VENV)/pyvenv.cfg:
	$(call need,python3-venv)
	python3 -m venv $(VENV)

$(VENV)/%.installed: tools/requirements-%.txt | $(VENV)/pyvenv.cfg
	$(PYTHON) -m pip install --quiet --disable-pip-version-check --requirement $<
	touch $@

bench-setup: library $(VENV)/bench.installed

# For example: make bench ARGS="score DATA --families j120 --seconds 0.1"
bench: bench-setup ## Run a benchmark: see tools/README.md
	@$(PYTHON) -m tools $(or $(ARGS),--help)

test-tools: library $(VENV)/check.installed
	$(PYTHON) -m pytest --quiet tools

lint-tools: $(VENV)/check.installed
	$(PYTHON) -m ruff check tools
	$(PYTHON) -m ruff format --check tools
	$(PYTHON) -m mypy --config-file tools/pyproject.toml --package tools
