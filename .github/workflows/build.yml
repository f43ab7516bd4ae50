name: Build and test

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  # Each platform is built with its own tools, on its own system.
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
          - { platform: osx-x64, runner: macos-15-intel }
          - { platform: win-x64, runner: windows-2025, cmake: -A x64 }
          - { platform: win-x86, runner: windows-2025, cmake: -A Win32, python: x86 }
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with: { global-json-file: global.json }
      - uses: actions/setup-python@v5
        with: { python-version: "3.12", architecture: "${{ matrix.python }}" }
      - run: cmake -S . -B .out/cmake ${{ matrix.cmake }}
      - run: cmake --build .out/cmake --config Release
      - run: cmake --install .out/cmake --config Release --prefix "$PWD/.out/install"
      # An artifact keeps neither links nor the right to execute.
      - run: tar -czf .out/${{ matrix.platform }}.tar.gz -C .out install
      - uses: actions/upload-artifact@v4
        with: { name: "${{ matrix.platform }}", path: ".out/${{ matrix.platform }}.tar.gz", include-hidden-files: true }
      - run: python tests/consumers/smoke.py .out/install --answers ${{ matrix.cmake }}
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
        script: [test, lint]
    env:
      LC_ALL: C.UTF-8
    steps:
      - run: apt-get update && apt-get install -y ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$PWD"
      - uses: actions/setup-dotnet@v4
        with: { global-json-file: global.json }
      - run: build/${{ matrix.script }}.sh

  release:
    runs-on: ubuntu-24.04
    container: { image: "debian:12", options: --privileged }
    env:
      LC_ALL: C.UTF-8
    steps:
      - run: apt-get update && apt-get install -y ca-certificates curl git libicu72
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with: { global-json-file: global.json }
      - run: build/test-release.sh
      - uses: actions/upload-artifact@v4
        with: { name: release, path: .out/release, include-hidden-files: true }

  # The release is built on Linux, so its archives are tried on the real systems too.
  released:
    name: ${{ matrix.platform }} from the release
    needs: release
    runs-on: ${{ matrix.runner }}
    strategy:
      fail-fast: false
      matrix:
        include:
          - { platform: linux-arm64, runner: ubuntu-24.04-arm }
          - { platform: osx-arm64, runner: macos-15 }
          - { platform: win-x64, runner: windows-2025, cmake: -A x64 }
          - { platform: win-x86, runner: windows-2025, cmake: -A Win32, python: x86 }
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with: { python-version: "3.12", architecture: "${{ matrix.python }}" }
      - uses: actions/download-artifact@v4
        with: { name: release, path: .out/release }
      - run: cmake -E tar xf release/vicon-datastream-sdk-*-${{ matrix.platform }}.*
        working-directory: .out
      - run: python tests/consumers/smoke.py .out/vicon-datastream-sdk-* --answers ${{ matrix.cmake }}
