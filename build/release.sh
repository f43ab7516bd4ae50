#!/usr/bin/env bash
# release.sh [PLATFORM]...: builds the archives, the wheels and the NuGet package into .out/release.
# The platforms are linux-x64 (the default), linux-arm64, win-x64, win-x86 and osx-arm64; "all" is those five.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

# The oldest glibc that .NET 10 supports. The wheels' tag promises it.
glibc=2.27
version=$(<build/VERSION) release=$PWD/.out/release work=$PWD/.out/release-work
declare -A systems=([linux]=Linux [win]=Windows [osx]=Darwin) processors=([x64]=x86_64 [arm64]=aarch64 [x86]=x86)
declare -A libraries=([linux]=lib/libViconDataStreamSDK.so [win]=bin/ViconDataStreamSDK.dll
  [osx]=lib/libViconDataStreamSDK.dylib)
declare -A wheel_tags=([linux-x64]=manylinux_${glibc/./_}_x86_64 [linux-arm64]=manylinux_${glibc/./_}_aarch64
  [win-x64]=win_amd64 [win-x86]=win32 [osx-arm64]=macosx_12_0_arm64)

fail() { echo "release.sh: $1" >&2 && exit 2; }

prefix_of() { echo "$work/$1/vicon-datastream-sdk-$version-$1"; }

library_of() { echo "$(prefix_of "$1")/${libraries[${1%-*}]}"; }

make_sysroot() {
  local folder=$work/$1 processor=${1#*-} recipe
  recipe="$glibc $(cksum <build/sysroot.sh)"
  [[ -f $folder/recipe && $(<"$folder/recipe") == "$recipe" ]] && return
  rm -rf "$folder"
  build/sysroot.sh "${processor/x64/amd64}" "$glibc" "$folder/sysroot"
  echo "$recipe" >"$folder/recipe"
}

check_glibc() {
  local needed
  needed=$(build/glibc-floor.sh "$(library_of "$1")" "$(prefix_of "$1")"/{bin/vds,lib/*_CPP.so,lib/compat/*/*.so})
  printf '%s\n' "$needed" "$glibc" | sort -V -C || fail "$1 needs glibc $needed, which is newer than $glibc"
  echo "$1 asks for no symbol newer than glibc $needed"
}

compile() {
  local platform=$1 folder=$work/$1 prefix
  local options=(-DCMAKE_SYSTEM_NAME="${systems[${1%-*}]}" -DCMAKE_SYSTEM_PROCESSOR="${processors[${1#*-}]}")
  prefix=$(prefix_of "$platform")
  if [[ $platform == linux-* ]]; then
    make_sysroot "$platform"
    options+=(-DCMAKE_SYSROOT="$folder/sysroot")
  fi
  cmake -S . -B "$folder/cmake" --log-level=WARNING "${options[@]}" >/dev/null
  cmake --build "$folder/cmake"
  rm -rf "$prefix"
  cmake --install "$folder/cmake" --prefix "$prefix" >/dev/null
  [[ $platform != linux-* ]] || check_glibc "$platform"
}

pack() {
  local platform=$1 prefix library
  prefix=$(prefix_of "$platform") library=$(library_of "$platform")
  python3 bindings/python/wheel_backend.py "$release" --library "$library" --platform "${wheel_tags[$platform]}" \
    >/dev/null
  # Beside the library, where the assembly finds it when it is loaded as a file.
  unzip -qj "$release"/*.nupkg 'lib/net47/*' -d "${library%/*}"
  if [[ $platform == win-* ]]; then
    (cd "${prefix%/*}" && cmake -E tar cf "$release/${prefix##*/}.zip" --format=zip "${prefix##*/}")
  else
    tar --create --gzip --file "$release/${prefix##*/}.tar.gz" --sort=name --owner=0 --group=0 --numeric-owner \
      --mode=u+w,go-w,a+rX --directory "${prefix%/*}" "${prefix##*/}"
  fi
}

(($#)) || set -- linux-x64
[[ $* != all ]] || set -- linux-x64 linux-arm64 win-x64 win-x86 osx-arm64
needs=(cmake:cmake make:make clang:clang readelf:binutils npm:npm python3:python3 unzip:unzip)
for platform in "$@"; do
  [[ $platform && -v wheel_tags[$platform] ]] ||
    fail "'$platform' is not a platform: choose from linux-x64, linux-arm64, win-x64, win-x86 and osx-arm64, or say all"
  [[ $platform == linux-* ]] || needs+=(lld-19:lld-19 llvm-dlltool-19:llvm-19)
  [[ $platform != win-x64 ]] || needs+=(/usr/x86_64-w64-mingw32/lib/libkernel32.a:mingw-w64-x86-64-dev)
  [[ $platform != win-x86 ]] || needs+=(/usr/i686-w64-mingw32/lib/libkernel32.a:mingw-w64-i686-dev)
done
require "${needs[@]}"
require_dotnet

built=()
for platform in "$@"; do
  compile "$platform"
  built+=("$platform=$(library_of "$platform")")
done
rm -rf "$release"
bindings/dotnet/pack.sh "$release" "${built[@]}"
for platform in "$@"; do pack "$platform"; done
(cd "$release" && sha256sum -- * | tee SHA256SUMS)
