name: Build and test

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  platform:
    name: ${{ matrix.platform }}
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-x64, runner: ubuntu-24.04 }
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: osx-arm64, runner: macos-15 }
          - { platform: win-x64, runner: windows-2025 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with: { global-json-file: global.json }
      - uses: actions/setup-python@v5
        with: { python-version: "3.12" }
      - run: cmake -S . -B .out/cmake
      - run: cmake --build .out/cmake --config Release
      - run: cmake --install .out/cmake --config Release --prefix "${{ github.workspace }}/.out/install"
      - run: python tests/consumers/smoke.py .out/install
      - run: dotnet test tests/Unit

  # The scripts install what they need when they run as root on Debian.
  debian:
    name: ${{ matrix.script }}
    runs-on: ubuntu-24.04
    container:
      image: debian:12
      # The multicast tests make network namespaces.
      options: --privileged
    strategy:
      fail-fast: false
      matrix:
        script: [test, lint, test-release]
    env:
      LC_ALL: C.UTF-8
    steps:
      - run: apt-get update && apt-get install -y ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - uses: actions/setup-dotnet@v4
        with: { global-json-file: global.json }
      - run: build/${{ matrix.script }}.sh
      - if: matrix.script == 'test-release'
        uses: actions/upload-artifact@v4
        with: { name: release, path: .out/release, include-hidden-files: true }
