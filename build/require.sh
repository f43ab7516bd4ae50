# shellcheck shell=bash
# Sourced by the other scripts.

# require COMMAND:PACKAGE...: makes sure that each command (or file, if it starts with /) exists.
# As root on Debian or Ubuntu it installs what is missing; otherwise it names the packages and fails.
require() {
  local need missing=()
  for need in "$@"; do
    [[ ${need:0:1} == / && -e ${need%:*} ]] || command -v "${need%:*}" >/dev/null || missing+=("${need##*:}")
  done
  ((${#missing[@]})) || return 0
  mapfile -t missing < <(printf '%s\n' "${missing[@]}" | sort -u)
  if ((EUID == 0)) && command -v apt-get >/dev/null; then
    echo "Installing ${missing[*]}" >&2
    # apt fails, and does not wait, when another of these scripts is using it.
    (flock 9 && apt-get update -qq &&
      DEBIAN_FRONTEND=noninteractive apt-get install -qq -y --no-install-recommends "${missing[@]}") 9</etc/apt >&2
  else
    printf 'Some tools are missing. On Debian or Ubuntu:\n  sudo apt-get install %s\n' "${missing[*]}" >&2
    return 1
  fi
}

# require_architecture NAME: lets apt install that architecture's packages too.
require_architecture() {
  [[ $(dpkg --print-foreign-architectures 2>/dev/null) != *$1* ]] || return 0
  ((EUID == 0)) && dpkg --add-architecture "$1" && return 0
  printf 'Packages for %s are needed. On Debian or Ubuntu:\n  sudo dpkg --add-architecture %s\n' "$1" "$1" >&2
  return 1
}

require_dotnet() {
  command -v dotnet >/dev/null || PATH=$PATH:${DOTNET_ROOT:-$HOME/.dotnet}
  # Run from the root, where global.json picks the SDK.
  (cd "$(dirname "${BASH_SOURCE[0]}")/.." && dotnet --version >/dev/null 2>&1) && return 0
  echo "The .NET 10 SDK is missing, or older than global.json asks for: https://dotnet.microsoft.com/download" >&2
  return 1
}
