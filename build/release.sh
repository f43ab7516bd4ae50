#!/usr/bin/env bash
# release.sh [linux-x64] [linux-arm64]: builds the archives, the wheels and the NuGet package into .out/release.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

# The oldest glibc that .NET 10 supports. The wheels' tag promises it.
glibc=2.27
version=$(<build/VERSION) release=$PWD/.out/release work=$PWD/.out/release-work
declare -A processors=([linux-x64]=x86_64 [linux-arm64]=aarch64) architectures=([linux-x64]=amd64 [linux-arm64]=arm64)

fail() { echo "release.sh: $1" >&2 && exit 2; }

prefix_of() { echo "$work/$1/vicon-datastream-sdk-$version-$1"; }

compile() {
  local platform=$1 folder=$work/$1 prefix needed recipe
  prefix=$(prefix_of "$platform") recipe="$glibc $(cksum <build/sysroot.sh)"
  if [[ ! -f $folder/recipe || $(<"$folder/recipe") != "$recipe" ]]; then
    rm -rf "$folder"
    build/sysroot.sh "${architectures[$platform]}" "$glibc" "$folder/sysroot"
    echo "$recipe" >"$folder/recipe"
  fi
  cmake -S . -B "$folder/cmake" --log-level=WARNING -DCMAKE_SYSTEM_NAME=Linux \
    -DCMAKE_SYSTEM_PROCESSOR="${processors[$platform]}" -DCMAKE_SYSROOT="$folder/sysroot" >/dev/null
  cmake --build "$folder/cmake"
  rm -rf "$prefix"
  cmake --install "$folder/cmake" --prefix "$prefix" >/dev/null

  needed=$(build/glibc-floor.sh "$prefix/lib/libViconDataStreamSDK.so" "$prefix/bin/vds")
  printf '%s\n' "$needed" "$glibc" | sort -V -C || fail "$platform needs glibc $needed, which is newer than $glibc"
  echo "$platform asks for no symbol newer than glibc $needed"
}

pack() {
  local platform=$1 prefix
  prefix=$(prefix_of "$platform")
  python3 bindings/python/wheel_backend.py "$release" --library "$prefix/lib/libViconDataStreamSDK.so" \
    --platform "manylinux_${glibc/./_}_${processors[$platform]}" >/dev/null
  # Beside the library, where the assembly finds it when it is loaded as a file.
  unzip -qj "$release"/*.nupkg 'lib/net47/*' -d "$prefix/lib"
  tar --create --gzip --file "$release/${prefix##*/}.tar.gz" --sort=name --owner=0 --group=0 --numeric-owner \
    --mode=u+w,go-w,a+rX --directory "${prefix%/*}" "${prefix##*/}"
}

(($#)) || set -- linux-x64
for platform in "$@"; do
  [[ $platform && -v processors[$platform] ]] || fail "'$platform' is not a platform: choose linux-x64 or linux-arm64"
done
require cmake:cmake make:make clang:clang readelf:binutils npm:npm python3:python3 unzip:unzip
require_dotnet

libraries=()
for platform in "$@"; do
  compile "$platform"
  libraries+=("$platform=$(prefix_of "$platform")/lib/libViconDataStreamSDK.so")
done
rm -rf "$release"
bindings/dotnet/pack.sh "$release" "${libraries[@]}"
for platform in "$@"; do pack "$platform"; done
(cd "$release" && sha256sum -- * | tee SHA256SUMS)
