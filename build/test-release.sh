#!/usr/bin/env bash
# test-release.sh [CONFORMANCE_KIT]: builds a release for every platform, and uses its files as their users would:
# Linux's here and on an old glibc, and Windows' under Wine. Those of macOS are inspected and linked against.
# The kit is by default tests/conformance. With --prepare in its place, this only installs the tools and builds.
set -euo pipefail
only_prepares=false
[[ ${1:-} != --prepare ]] || { only_prepares=true && shift; }
kit=$(realpath "${1:-$(dirname "$0")/../tests/conformance}")
cd "$(dirname "$0")/.."
source build/require.sh

needs=(c++:g++ pkg-config:pkgconf mcs:mono-devel /usr/share/python-wheels:python3-venv qemu-aarch64:qemu-user)
tests='FullyQualifiedName~Packaging.ReleaseTests|FullyQualifiedName~Platforms.Mac'
if [[ $(uname -m) == aarch64 ]]; then
  platform=linux-arm64
  echo "Skipping the tests under Wine, which need an x64 machine."
else
  platform=linux-x64 tests+='|FullyQualifiedName~Platforms.Windows'
  [[ -e /usr/lib/wine/wine ]] || require_architecture i386
  needs+=(wine:wine /usr/lib/wine/wine64:wine64 /usr/lib/wine/wine:wine32 ip:iproute2
    x86_64-w64-mingw32-g++-posix:g++-mingw-w64-x86-64-posix i686-w64-mingw32-g++-posix:g++-mingw-w64-i686-posix)
fi
require "${needs[@]}"
require_dotnet
if [[ $platform == linux-x64 ]] && ! /usr/lib/wine/wine --version &>/dev/null; then
  echo "Skipping the tests that run win-x86: this kernel cannot start 32-bit programs."
fi
build/release.sh all
if $only_prepares; then exit; fi
VDS_KIT=$kit VDS_PREFIX=$PWD/.out/release-work/$platform/vicon-datastream-sdk-$(<build/VERSION)-$platform \
  dotnet test tests/EndToEnd --nologo --filter "$tests"
python3 tests/consumers/old_systems.py "$kit"
