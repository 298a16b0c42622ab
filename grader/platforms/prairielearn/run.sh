#!/bin/sh
# PrairieLearn runs this from /grade/tests as root. Students' programs run as a user who owns nothing.
# When the grader is at fault there is no results.json, so the job fails and costs the student no attempt.
set -eu
cd "$(dirname "$0")/.."

mkdir -p results data
rm -f results/results.json
chmod o-rwx tests results data

# PrairieLearn may read the results as another user, so they open again once no program is left running.
trap 'chmod o+rx tests results data' EXIT
node tests/rastergrade/dist/platform.worker.js prairielearn "$PWD"
