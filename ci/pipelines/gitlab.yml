# For a router's repository: include this in .gitlab-ci.yml, and set the values under `variables`.
# It needs no privileged runner and no project variable, so it runs for a fork's merge request.
#
# With no baseline yet, every failure fails the run. The report then comes with baseline.xml: give
# its entries their reasons, and commit it as $BASELINE.
.pathproof:
  image: debian:13
  variables:
    PATHPROOF_URL: https://git.example.org/pathproof.git
    # A commit or tag, so that no new scenario comes by surprise.
    PATHPROOF_VERSION: 0e09155b9abc2036e8056e0a02a0f7d000b6d8be
    TARGET: bird2
    BASELINE: pathproof-baseline.xml
    SCENARIOS: ""  # The whole suite.
  before_script:
    - apt-get update && apt-get install --yes --no-install-recommends ./package/pathproof_*.deb graphviz

pathproof-package:
  extends: .pathproof
  before_script: []
  cache:
    key: pathproof-debian-13-$PATHPROOF_VERSION
    paths: [package]
  script:
    - |
      if [ ! -d package ]; then
        apt-get update && apt-get install --yes git ca-certificates dpkg-dev file
        git clone --no-checkout "$PATHPROOF_URL" pathproof
        git -C pathproof checkout --detach "$PATHPROOF_VERSION"
        pathproof/ci/build build -DBUILD_TESTING=OFF package
        mkdir package && mv pathproof/build/*.deb package
      fi
  artifacts:
    paths: [package]

pathproof-shard:
  extends: .pathproof
  needs: [pathproof-package]
  parallel: 4
  script:
    - /usr/share/pathproof/install-targets "$TARGET"  # Or build yours, and add --target-path.
    # Failures are for the merged report to judge.
    - |
      if [ -e "$BASELINE" ]; then set -- --baseline "$BASELINE"; else set --; fi
      pathproof run $SCENARIOS --target "$TARGET" --lab loopback "$@" \
        --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shard-$CI_NODE_INDEX" || test $? = 1
  artifacts:
    when: always
    paths: [shard-*]

pathproof-report:
  extends: .pathproof
  needs: [pathproof-package, pathproof-shard]
  when: always
  script:
    - pathproof report shard-* --out report --write-baseline report/baseline.xml
  artifacts:
    when: always
    paths: [report]
    reports:
      junit: report/junit.xml
