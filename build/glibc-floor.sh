#!/usr/bin/env bash
# glibc-floor.sh BINARY...: prints the oldest glibc that has every symbol version that the binaries ask for.
set -euo pipefail
LC_ALL=C readelf --version-info --wide "$@" | grep -oP 'Name: GLIBC_\K\S+' |
  sed 's/^ABI_DT_RELR$/2.36/' | sort -V | tail -n 1
