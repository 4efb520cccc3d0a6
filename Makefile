# dbt 1.11 does not start on Python 3.14. To choose a Python yourself: make run PYTHON=/its/path
PYTHON ?= python3 python3.13 python3.12 python3.11 python
BIN := .venv/bin
# Packages are installed uncompiled, which is twice as quick. Python then keeps what it compiles.
INSTALL := pip install --quiet --no-compile --editable
HAS_JAVA := $(JAVA_HOME)$(shell command -v java)
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run test pytest test-spark test-cluster benchmarks lint browser clean

run: .venv/installed
	$(BIN)/rhs run sweden stockholm
	$(BIN)/rhs report sweden -o sweden.html
	$(BIN)/rhs report stockholm -o stockholm.html

# Side by side, so that no core idles.
test: .venv/installed-test
	$(MAKE) --jobs=2 lint pytest

pytest: browser
	$(BIN)/pytest -n auto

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

benchmarks: .venv/installed-test .venv-vivarium/installed browser $(if $(HAS_JAVA),.venv-spark/installed)
	$(BIN)/$(INSTALL) '.[benchmarks]'
	PYTHONPATH="$(CURDIR):$(CURDIR)/tests/python" $(BIN)/python -m benchmarks $(ONLY)

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sqlfluff lint models

browser: .venv/installed-test
	.ci/install-browser $(BIN)/playwright

.venv/installed: pyproject.toml
	.ci/make-venv .venv $(PYTHON)
	$(BIN)/$(INSTALL) .
	touch $@

# uv installs in a quarter of pip's time, but does not read pip's settings for a closed network.
.venv/installed-test: pyproject.toml
	.ci/make-venv .venv $(PYTHON)
	($(BIN)/pip install --quiet uv && $(BIN)/uv $(INSTALL) '.[test]' --python .venv) || $(BIN)/$(INSTALL) '.[test]'
	touch .venv/installed $@

.venv-spark/installed: pyproject.toml
	.ci/make-venv .venv-spark $(PYTHON)
	.venv-spark/bin/$(INSTALL) '.[spark]' pytest psutil
	touch $@

# A baseline of the benchmarks. It needs older libraries than the project has.
.venv-vivarium/installed:
	.ci/make-venv .venv-vivarium $(PYTHON)
	.venv-vivarium/bin/pip install --quiet vivarium_public_health==4.3.24 vivarium==3.6.10 'numpy<2' 'pandas<3'
	touch $@

clean:
	rm -rf .venv .venv-spark .venv-vivarium .rhs target logs
