name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: .ci/run

  # The README's test command, as a user of each system would type it.
  macos:
    runs-on: macos-latest
    timeout-minutes: 20
    env:
      PIP_CONSTRAINT: .ci/constraints.txt
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python3 -m venv .venv && .venv/bin/pip install -e ".[test]" && .venv/bin/python -m pytest

  windows:
    runs-on: windows-latest
    timeout-minutes: 20
    env:
      PIP_CONSTRAINT: .ci/constraints.txt
      PY_PYTHON: "3.11"
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: py -m venv .venv && .venv\Scripts\pip install -e ".[test]" && .venv\Scripts\python -m pytest
        shell: cmd
