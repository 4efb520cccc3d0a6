# dbt 1.11 does not start on Python 3.14. To choose a Python yourself: make run PYTHON=/its/path
PYTHON ?= python3 python3.13 python3.12 python3.11 python
BIN := .venv/bin
# Packages are installed uncompiled, which is twice as quick. Python then keeps what it compiles.
INSTALL := pip install --quiet --no-compile --constraint constraints.txt --editable
UV := $(BIN)/uv --quiet
# A process that runs out of tests takes some from another, so that they end together.
SPREAD := -n auto --dist worksteal
HAS_JAVA := $(JAVA_HOME)$(shell command -v java)
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test quick pytest test-spark test-cluster test-versions test-newest test-lowest
.PHONY: constraints benchmarks lint lint-python lint-script programs clean

run: .venv/installed
	$(BIN)/rhs run sweden_programmes sweden stockholm
	$(BIN)/rhs planner -o planner.html
	$(BIN)/rhs report sweden_programmes -o programmes.html
	$(BIN)/rhs report sweden -o sweden.html
	$(BIN)/rhs report stockholm -o stockholm.html

# Side by side, so that no core idles.
test: .venv/installed-test
	$(MAKE) --jobs=2 lint pytest

# For use while working: the tests that build nothing and start no browser, and Python's linters.
quick: lint-python
	$(BIN)/pytest $(SPREAD) -m quick

pytest: programs node_modules/installed
	$(BIN)/pytest $(SPREAD)

# Rewrites the generated pages of docs/reference/.
.PHONY: reference
reference: .venv/installed
	$(BIN)/python -m scripts.reference

# Spark has an environment of its own, since Great Expectations is slow to start beside it.
test-spark: .venv-spark/installed
	.venv-spark/bin/pytest tests/spark/test_spark.py

# Starts a master, two workers and a Thrift server on 127.0.0.1, and stops them however it ends.
test-cluster: .venv-spark/installed
	.venv-spark/bin/pytest tests/spark/test_cluster.py

# The tests without constraints.txt, each in an environment of its own. TESTS chooses some of them.
test-versions: test-newest test-lowest

test-newest: programs node_modules/installed
	rm -rf .venv-newest
	.ci/make-venv .venv-newest $(PYTHON)
	$(UV) pip install --python .venv-newest --editable '.[test]'
	.venv-newest/bin/pytest $(SPREAD) $(TESTS)

# The lowest version of each library that RHS itself names. Those have wheels for the oldest Python.
test-lowest: programs node_modules/installed
	rm -rf .venv-lowest
	.ci/make-venv .venv-lowest python3.11 $(PYTHON)
	$(UV) pip compile pyproject.toml --python .venv-lowest --resolution lowest-direct --no-deps \
		--output-file .venv-lowest/lowest.txt
	$(UV) pip install --python .venv-lowest --constraint .venv-lowest/lowest.txt --editable '.[test]'
	.venv-lowest/bin/pytest $(SPREAD) $(TESTS)

# Moves constraints.txt to the newest versions allowed. Commit it once make test passes with them.
constraints: .venv/installed-test
	$(UV) pip compile pyproject.toml --all-extras --universal --python-version 3.11 --upgrade \
		--no-annotate --custom-compile-command 'make constraints' --output-file constraints.txt

benchmarks: .venv/installed-test .venv-vivarium/installed programs $(if $(HAS_JAVA),.venv-spark/installed)
	$(BIN)/$(INSTALL) '.[benchmarks]'
	PYTHONPATH="$(CURDIR):$(CURDIR)/tests/python" $(BIN)/python -m benchmarks $(ONLY)

# SQLFluff allocates much and frees little, so it is a fifth quicker when Python collects less often.
lint: lint-python lint-script
	$(BIN)/python -c 'import gc, runpy; gc.set_threshold(500_000); runpy.run_module("sqlfluff", run_name="__main__")' \
		lint models

lint-python: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

lint-script: node_modules/installed
	npx biome check
	npx tsc

programs: .venv/installed-test
	.ci/install-programs $(BIN)/playwright

node_modules/installed: package.json
	npm install --silent --no-audit --no-fund --ignore-scripts
	touch $@

.venv/installed: pyproject.toml constraints.txt
	.ci/make-venv .venv $(PYTHON)
	$(BIN)/$(INSTALL) .
	touch $@

# uv installs in a quarter of pip's time, but does not read pip's settings for a closed network.
.venv/installed-test: pyproject.toml constraints.txt
	.ci/make-venv .venv $(PYTHON)
	($(BIN)/pip install --quiet --constraint constraints.txt uv && \
		$(BIN)/uv $(INSTALL) '.[test]' --python .venv) || $(BIN)/$(INSTALL) '.[test]'
	touch .venv/installed $@

.venv-spark/installed: pyproject.toml constraints.txt
	.ci/make-venv .venv-spark $(PYTHON)
	.venv-spark/bin/$(INSTALL) '.[spark]' pytest psutil
	touch $@

# A baseline of the benchmarks. It needs older libraries than constraints.txt has.
.venv-vivarium/installed:
	.ci/make-venv .venv-vivarium $(PYTHON)
	.venv-vivarium/bin/pip install --quiet vivarium_public_health==4.3.24 vivarium==3.6.10 'numpy<2' 'pandas<3'
	touch $@

clean:
	rm -rf .venv .venv-spark .venv-vivarium .venv-newest .venv-lowest node_modules .rhs target logs
