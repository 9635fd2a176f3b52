name: Build

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  # Everything that has to pass before a change lands.
  full:
    runs-on: ubuntu-latest
    container: debian:bookworm
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
      - run: .ci/run

  # The same grades on every system and JDK.
  systems:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        java: ['17', '21', '25']
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
          cache: maven
      - name: Test the worker and the engine
        run: mvn -B -pl grading/engine -am test
      - name: Verify every kata through the launcher
        if: runner.os != 'Windows'
        run: ./kata verify
      - name: Verify every kata through the Windows launcher
        if: runner.os == 'Windows'
        shell: cmd
        run: kata.cmd verify
