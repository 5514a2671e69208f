# For a router's repository: copy to .github/workflows/conformance.yml, and set the values under
# `env`. It needs no privilege, secret or repository variable, so it runs for a fork's pull request.
#
# With no baseline yet, every failure fails the run. The report then comes with baseline.xml: give
# its entries their reasons, and commit it as $BASELINE.
name: conformance
on: [push, pull_request]

permissions:
  contents: read

env:
  PATHPROOF_URL: https://git.example.org/pathproof.git
  # A commit or tag, so that no new scenario comes by surprise.
  PATHPROOF_VERSION: 0e09155b9abc2036e8056e0a02a0f7d000b6d8be
  TARGET: bird2
  BASELINE: pathproof-baseline.xml
  SCENARIOS: ""  # The whole suite.

jobs:
  package:
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      - uses: actions/cache@v4
        id: cache
        with:
          key: pathproof-debian-13-${{ env.PATHPROOF_VERSION }}
          path: package
      - if: steps.cache.outputs.cache-hit != 'true'
        run: |
          apt-get update && apt-get install --yes git ca-certificates dpkg-dev file
          git clone --no-checkout "$PATHPROOF_URL" pathproof
          git -C pathproof checkout --detach "$PATHPROOF_VERSION"
          pathproof/ci/build build -DBUILD_TESTING=OFF package
          mkdir package && mv pathproof/build/*.deb package
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: package

  shard:
    needs: package
    runs-on: ubuntu-latest
    container: debian:13
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    env:
      SHARD: ${{ matrix.shard }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: package
      - run: apt-get update && apt-get install --yes --no-install-recommends ./pathproof_*.deb graphviz
      - run: /usr/share/pathproof/install-targets "$TARGET"  # Or build yours, and add --target-path.
      # Failures are for the merged report to judge.
      - run: |
          if [ -e "$BASELINE" ]; then set -- --baseline "$BASELINE"; else set --; fi
          pathproof run $SCENARIOS --target "$TARGET" --lab loopback "$@" \
            --shard "$SHARD/4" --out "shard-$SHARD" || test $? = 1
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shard-${{ matrix.shard }}

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      - uses: actions/download-artifact@v4
      - run: apt-get update && apt-get install --yes --no-install-recommends ./package/pathproof_*.deb graphviz
      - run: pathproof report shard-* --out report --write-baseline report/baseline.xml
      - run: cat report/summary.md >>"$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report
          path: report
