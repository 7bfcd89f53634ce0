name: Evals

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  run:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v5
      - name: Run the example
        # The report job gives the verdict.
        continue-on-error: true
        run: >-
          npx -y pnpm@12 evals:strict --shard=${{ matrix.shard }}/2
          --output vitest-results-${{ matrix.shard }}.jsonl
      - uses: actions/upload-artifact@v4
        with:
          name: evals-${{ matrix.shard }}
          path: vitest-results-*.jsonl

  report:
    needs: run
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      contents: read
      checks: write
      pull-requests: write
    steps:
      - uses: actions/checkout@v5
      - uses: actions/download-artifact@v5
        with:
          pattern: evals-*
          path: results
          merge-multiple: true
      - uses: ./
        with:
          results: results
          expected-results: 2
          publish-check: true
          publish-comment: true
          fail-on-failures: true
