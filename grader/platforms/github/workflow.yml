name: rastergrade

on: [push, workflow_dispatch]

permissions:
  contents: read

concurrency:
  group: rastergrade-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
          package-manager-cache: false
      - name: Check the work
        env:
          # Whose variant to check. Left unset, it is whoever pushed.
          RASTERGRADE_STUDENT: ${{ vars.RASTERGRADE_STUDENT }}
        run: node .github/rastergrade/dist/platform.worker.js github .
