#!/usr/bin/env bash
# Builds and installs the product, then runs every test. Arguments go to `dotnet test`, e.g. --filter Multicast.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

require cc:gcc python3:python3 readelf:binutils ip:iproute2 unshare:util-linux
require octave-cli:octave mkoctfile:octave-dev
require mcs:mono-devel /usr/lib/python3/dist-packages/numpy:python3-numpy /usr/share/python-wheels:python3-venv
require chromium:chromium script:bsdutils
require node:nodejs npm:npm
require git:git ninja:ninja-build pkg-config:pkgconf
require_dotnet
build/build.sh
dotnet test DataStream.slnx --nologo -maxCpuCount:1 "$@"
