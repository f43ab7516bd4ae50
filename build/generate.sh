#!/usr/bin/env bash
# Rewrites every generated file from include/ViconDataStreamSDK.h. With --check, only reports the stale ones.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
exec dotnet run --project "$root/build/generator" -- "$root" "$@"
