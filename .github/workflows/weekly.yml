name: The newest and the oldest of everything

on:
  schedule:
    - cron: "17 4 * * 1"
  workflow_dispatch:

permissions:
  contents: read

env:
  PIPEFLOW_DATA: ${{ github.workspace }}/_build/data

jobs:
  newest: # nothing is locked or cached, so this meets each new release of everything
    runs-on: ubuntu-latest
    timeout-minutes: 90
    env:
      PIPEFLOW_TEST_ALL: "1"
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.x"
          check-latest: true
      - run: python run.py fetch-data
      - run: bash .ci/run

  oldest: # each package at the least version that requirements.txt allows
    runs-on: ubuntu-latest
    timeout-minutes: 40
    env:
      PIP_CONSTRAINT: ${{ github.workspace }}/oldest.txt
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with:
          python-version: "3.11"
        env:
          PIP_CONSTRAINT: "" # the file is yet to be made
      - run: sed 's/>=/==/' requirements.txt > oldest.txt
      - run: python run.py fetch-data
      - run: python run.py test --ignore=tests/browser
