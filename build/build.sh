#!/usr/bin/env bash
# Builds the library and vds, and installs them with the headers into .out/install.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

require cmake:cmake make:make c++:g++ objcopy:binutils npm:npm
require_dotnet
cmake -S . -B .out/cmake --log-level=WARNING >/dev/null
cmake --build .out/cmake
cmake --install .out/cmake --prefix "$PWD/.out/install" >/dev/null
