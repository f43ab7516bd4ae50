#!/usr/bin/env bash
# Checks formatting, analyzers and types, and that the generated files are current.
# C and C++ are held to -Wall -Wextra -Werror by the tests that compile them.
set -euo pipefail
cd "$(dirname "$0")/.."
source build/require.sh

require git:git flake8:flake8 mypy:mypy shellcheck:shellcheck /usr/lib/python3/dist-packages/numpy:python3-numpy
require npm:npm
require_dotnet
tracked() { git ls-files -z --cached --others --exclude-standard -- "$@"; }

build/generate.sh --check
dotnet format DataStream.slnx --verify-no-changes
tracked '*.sh' .ci/run | xargs -0 shellcheck --external-sources
tracked '*.py' '*.pyi' | xargs -0 flake8 --max-line-length 120
tracked '*.py' ':!tests' | xargs -0 --no-run-if-empty mypy --strict --cache-dir .out/mypy
mkdir -p .out/eslint && cp tests/viewer/* .out/eslint
npm ci --prefix .out/eslint --ignore-scripts --prefer-offline --no-audit --no-fund --silent
.out/eslint/node_modules/.bin/eslint --config .out/eslint/eslint.config.js --max-warnings 0 src/Cli/View/Page
if tracked '*.cs' '*.js' '*.cpp' '*.c' '*.h' ':!*.g.cs' | xargs -0 grep -LZ -m1 'Generated from' | xargs -0 grep -nE '^.{121,}'; then
  echo "These lines are over 120 columns." >&2
  exit 1
fi
