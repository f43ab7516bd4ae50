#!/usr/bin/env bash
# Prints the tables of docs/performance.md: bench.sh [PEER_PREFIX] [PART...]
# PEER_PREFIX holds include/ and lib/ of another SDK to compare with; if it has bin/vds, `crowd` compares that too.
# Parts: drones gait stage swarm swarm10 tails python crowd retiming motion scaling.
# By default it runs all, in about 15 minutes.
set -euo pipefail
peer=
if [[ ${1:-} == */* || -d ${1:-} ]]; then
  peer=$(cd "$1" && pwd)
  shift
fi
cd "$(dirname "$0")/.."
source build/require.sh

require /usr/lib/python3/dist-packages/numpy:python3-numpy
build/build.sh >&2
require_dotnet
root=$PWD ours=$PWD/.out/install sources=$PWD/tests/Benchmarks
rm -rf .out/bench
dotnet publish tests/Benchmarks --configuration Release --output .out/bench/driver --verbosity quiet >&2
cd .out/bench

# compile SOURCE PROGRAM PREFIX [FLAG...]
compile() {
  c++ -std=c++17 -O2 -Wall -Wextra -Werror -pthread "$sources/$1" -o "$2" -isystem "$3/include" \
    -isystem "$3/include/vicon-datastream-sdk" -L"$3/lib" -Wl,--as-needed,--disable-new-dtags,-rpath,"$3/lib" \
    -lViconDataStreamSDK_CPP "${@:4}"
}
for program in sender reader crowd; do compile $program.cpp $program "$ours"; done
[[ -z $peer ]] || compile reader.cpp peer "$peer" -DPEER
cp -r "$root/bindings/python/vicon_dssdk" "$sources"/*.py .
if [[ $# -eq 0 || " $* " == *" python "* ]]; then
  # The last version that asked the library for each name and sample.
  git -C "$root" archive --prefix=vicon_dssdk_before/ c35afed:bindings/python/vicon_dssdk | tar -x
fi
for package in vicon_dssdk*; do ln -s "$ours/lib/libViconDataStreamSDK.so" "$package/"; done
ln -s "$ours/bin/vds" vds
[[ -z $peer || ! -x $peer/bin/vds ]] || ln -s "$peer/bin/vds" peer-vds
ln -s /usr/bin/python3 python

exec dotnet driver/DataStream.Benchmarks.dll "$@"
