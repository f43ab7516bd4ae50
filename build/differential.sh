#!/usr/bin/env bash
# Compares our answers with another SDK's on seeded streams: differential.sh PEER_PREFIX [--streams N] [--seed S]
# PEER_PREFIX holds include/ and lib/ of an SDK 1.12. Shrunk streams go to .out/differential.
set -euo pipefail
if [[ ! -d ${1:-}/include || ! -d ${1:-}/lib || -z $1 ]]; then
  echo "usage: $0 PEER_PREFIX [--streams N] [--seed S], where PEER_PREFIX holds include/ and lib/" >&2
  exit 2
fi
peer=$(cd "$1" && pwd)
shift
cd "$(dirname "$0")/.."
source build/require.sh

require python3:python3
build/build.sh >&2
exec python3 -B tests/differential/differential.py .out/install "$peer" "$@"
