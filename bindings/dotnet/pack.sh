#!/usr/bin/env bash
# Builds the NuGet package around native libraries that are already built: pack.sh OUTPUT_FOLDER RID=LIBRARY...
# For example: pack.sh dist linux-x64=.out/install/lib/libViconDataStreamSDK.so
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)

fail() { echo "pack.sh: $1" >&2 && exit 2; }

(($# >= 2)) || fail "usage: pack.sh OUTPUT_FOLDER RID=LIBRARY..."
staging=$(mktemp -d)
trap 'rm -rf "$staging"' EXIT

for pair in "${@:2}"; do
  rid=${pair%%=*} library=${pair#*=}
  [[ $pair == *=* && $rid =~ ^[a-z0-9.]+(-[a-z0-9]+)+$ ]] || fail "'$pair' is not RID=LIBRARY, such as linux-x64=lib.so"
  [[ -f $library ]] || fail "there is no file '$library'"
  [[ ! -e $staging/runtimes/$rid ]] || fail "$rid is given twice"
  case $rid in
    win*) name=ViconDataStreamSDK.dll ;;
    osx*) name=libViconDataStreamSDK.dylib ;;
    *) name=libViconDataStreamSDK.so ;;
  esac
  mkdir -p "$staging/runtimes/$rid/native"
  cp -L -- "$library" "$staging/runtimes/$rid/native/$name"
  # The notices of the runtime in the library. In native/ they would be copied beside every program.
  notices=$(dirname -- "$library")/../share/doc/vicon-datastream-sdk/LICENSE.dotnet
  [[ ! -f $notices ]] || cp -- "$notices" "$staging/runtimes/$rid/LICENSE.dotnet"
done

dotnet pack "$here/ViconDataStreamSDK_DotNET.csproj" --nologo --verbosity quiet -nodeReuse:false \
  --artifacts-path "$staging/build" --output "$1" -p:NativeRuntimes="$staging/runtimes"
