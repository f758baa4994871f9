#!/bin/sh
# The time of a small field from a cold start, beside that of Node alone. Needs hyperfine and a build.
cd "$(dirname "$0")/.." && hyperfine --shell none --warmup 5 --runs 50 'node -e 0' 'node dist/cli.js "x^3 - 11"'
