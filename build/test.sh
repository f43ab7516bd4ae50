#!/usr/bin/env bash
# Builds and installs the product, then runs every test. Arguments go to `dotnet test`, e.g. --filter Multicast.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

# One list, so that a user who must install them is told once.
require cmake:cmake make:make c++:g++ cc:gcc clang:clang readelf:binutils npm:npm node:nodejs git:git \
  ninja:ninja-build pkg-config:pkgconf ip:iproute2 unshare:util-linux script:bsdutils chromium:chromium \
  mcs:mono-devel octave-cli:octave mkoctfile:octave-dev python3:python3 \
  /usr/lib/python3/dist-packages/numpy:python3-numpy /usr/share/python-wheels:python3-venv
require_dotnet
build/build.sh
# Those of a release are run by test-release.sh.
(($#)) || set -- --filter 'FullyQualifiedName!~Tests.Platforms.&FullyQualifiedName!~ReleaseTests'
dotnet test DataStream.slnx --nologo -maxCpuCount:1 "$@"
