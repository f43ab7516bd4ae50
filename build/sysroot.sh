#!/usr/bin/env bash
# sysroot.sh amd64|arm64 GLIBC FOLDER: makes a system root whose programs need no glibc newer than GLIBC.
# It is Debian 11's (glibc 2.31), from this machine's Debian mirror or DEBIAN_MIRROR. Nothing is installed from it.
set -euo pipefail
# shellcheck source=build/require.sh
source "$(dirname "$0")/require.sh"

architecture=$1 glibc=$2 root=$3
triple=$([[ $architecture == arm64 ]] && echo aarch64 || echo x86_64)-linux-gnu
keyring=/usr/share/keyrings/debian-archive-keyring.gpg
require apt-get:apt clang:clang "$triple-ld:binutils-${triple/_/-}" "$keyring:debian-archive-keyring"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

download() {
  local mirror=${DEBIAN_MIRROR:-}
  # shellcheck disable=SC2016 # apt expands the field.
  [[ $mirror ]] ||
    mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | awk '/\/debian\/$/ && !n++')
  [[ $mirror ]] || { echo "apt knows no Debian mirror here. Set DEBIAN_MIRROR to the address of one." >&2 && exit 1; }
  mkdir -p "$work"/{lists/partial,none}
  echo "deb [signed-by=$keyring] $mirror bullseye main" >"$work/sources.list"
  # With a configuration of its own, apt neither reads this machine's lists nor runs its hooks.
  apt-config dump | grep '^Acquire::' | grep -v '^Acquire::IndexTargets' >"$work/apt.conf"
  cat >>"$work/apt.conf" <<END
Dir::Etc { Parts "$work/none"; SourceParts "$work/none"; SourceList "$work/sources.list"; };
Dir { Cache "$work"; State::Lists "$work/lists"; State::Status "/dev/null"; };
APT { Architecture "$architecture"; Architectures { "$architecture"; }; Sandbox::User "$(id -un)"; };
END
  APT_CONFIG=$work/apt.conf apt-get -qq update
  (cd "$work" && APT_CONFIG=$work/apt.conf apt-get -qq download "$@")
}

unpack() {
  local package link
  for package in "$work"/*.deb; do dpkg-deb --extract "$package" "$root"; done
  # Absolute links would lead to this machine's own libraries.
  find "$root" -type l -lname '/*' | while read -r link; do ln -sfnr "$root$(readlink "$link")" "$link"; done
}

# A linker binds each function to its newest version, and pow, exp and log have one from 2.29. So programs link
# against a stand-in for libm that offers each function only in the newest version that GLIBC has.
hold_back_libm() {
  readelf --dyn-syms --wide "$root/lib/$triple/libm.so.6" |
    awk '$4 ~ /FUNC/ && $7 != "UND" && split($8, part, /@+GLIBC_/) == 2 && part[2] != "PRIVATE" {
      print part[2], part[1] }' |
    cat - <(echo "$glibc ~") | LC_ALL=C sort -k1,1V -k2 | awk -v work="$work" '
      $2 == "~" { past = 1 }
      !past { version[$2] = $1 }
      END {
        for (name in version) {
          print "void " name "(void) {}" >(work "/libm.c")
          names[version[name]] = names[version[name]] name "; "
        }
        for (number in names) print "GLIBC_" number " { " names[number] "};" >(work "/libm.map")
      }'
  rm "$root/usr/lib/$triple/libm.so"
  clang --target="$triple" -shared -nostdlib -fno-builtin -w "$work/libm.c" -o "$root/usr/lib/$triple/libm.so" \
    -Wl,-soname,libm.so.6,--version-script,"$work/libm.map"
}

download libc6 libc6-dev linux-libc-dev libgcc-s1 libgcc-10-dev libstdc++6 libstdc++-10-dev
mkdir -p "$root"
unpack
hold_back_libm
