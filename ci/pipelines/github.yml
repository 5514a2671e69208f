# For a router's repository: copy to .github/workflows/conformance.yml, set the variable
# PATHPROOF_URL to Pathproof's git URL, and change the target and its baseline to your own.
name: conformance
on: [push, pull_request]

jobs:
  package:
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      - run: apt-get update && apt-get install --yes git ca-certificates dpkg-dev file
      - run: git clone --depth 1 "$URL" pathproof
        env:
          URL: ${{ vars.PATHPROOF_URL }}
      - run: pathproof/ci/build build -DBUILD_TESTING=OFF package
      - uses: actions/upload-artifact@v4
        with:
          name: package
          path: pathproof/build/*.deb

  shard:
    needs: package
    runs-on: ubuntu-latest
    container:
      image: debian:13
      options: --privileged  # The Mininet lab makes namespaces.
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: package
      - run: apt-get update && apt-get install --yes ./pathproof_*.deb
      - run: /usr/share/pathproof/install-targets bird2  # Or build yours, and add --target-path.
      # Failures are for the merged report to judge.
      - run: >
          pathproof run --target bird2 --baseline pathproof-baseline.xml
          --shard ${{ matrix.shard }}/4 --out shard || test $? = 1
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: shard-${{ matrix.shard }}
          path: shard

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    container: debian:13
    steps:
      - uses: actions/download-artifact@v4
      - run: apt-get update && apt-get install --yes ./package/pathproof_*.deb
      - run: pathproof report shard-* --out report
      - run: cat report/summary.md >>"$GITHUB_STEP_SUMMARY"
        if: always()
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: report
          path: report
