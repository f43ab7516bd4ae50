#!/usr/bin/env bash
# test-release.sh [CONFORMANCE_KIT]: builds a release for both processors, and uses its files as their users would.
# The kit is by default tests/conformance.
set -euo pipefail
kit=$(realpath "${1:-$(dirname "$0")/../tests/conformance}")
cd "$(dirname "$0")/.."
source build/require.sh

require c++:g++ pkg-config:pkgconf mcs:mono-devel /usr/share/python-wheels:python3-venv qemu-aarch64:qemu-user
require_dotnet
build/release.sh linux-x64 linux-arm64
[[ $(uname -m) == aarch64 ]] && platform=linux-arm64 || platform=linux-x64
VDS_PREFIX=$PWD/.out/release-work/$platform/vicon-datastream-sdk-$(<build/VERSION)-$platform \
  dotnet test tests/EndToEnd --nologo --filter FullyQualifiedName~Packaging.ReleaseTests
python3 tests/consumers/old_systems.py "$kit"
