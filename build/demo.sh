#!/usr/bin/env bash
# Builds, serves the built-in scene on a free loopback port, and runs docs/examples/poses.cpp against it.
set -euo pipefail
cd "$(dirname "$0")/.."

build/build.sh
prefix=$PWD/.out/install
c++ docs/examples/poses.cpp -o .out/poses -I"$prefix/include" -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" \
  -lViconDataStreamSDK_CPP

exec 3< <(exec "$prefix/bin/vds" serve --port 0)
server=$!
trap 'kill "$server"' EXIT
read -r _ _ address <&3
.out/poses "$address"
