#!/usr/bin/env bash
# Gradescope copies this to /autograder and runs it as root. Students' programs run as a user who owns nothing.
# When the grader is at fault there is no results.json, which Gradescope shows as its autograder failing.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
[ -d source ] || cd ..

mkdir -p results submission
rm -f results/results.json
chmod 700 source results
[ ! -e submission_metadata.json ] || chmod 600 submission_metadata.json

exec source/node/bin/node source/rastergrade/dist/platform.worker.js gradescope "$PWD"
