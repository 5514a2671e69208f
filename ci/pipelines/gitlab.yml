# For a router's repository: include this in .gitlab-ci.yml, set the variable PATHPROOF_URL to
# Pathproof's git URL, and change the target and its baseline to your own. The runner must allow
# namespaces, as a privileged Docker executor does.
.pathproof:
  image: debian:13
  before_script:
    - apt-get update && apt-get install --yes ./pathproof/build/pathproof_*.deb

pathproof-package:
  image: debian:13
  script:
    - apt-get update && apt-get install --yes git ca-certificates dpkg-dev file
    - git clone --depth 1 "$PATHPROOF_URL" pathproof
    - pathproof/ci/build build -DBUILD_TESTING=OFF package
  artifacts:
    paths: [pathproof/build/*.deb]

pathproof-shard:
  extends: .pathproof
  needs: [pathproof-package]
  parallel: 4
  script:
    - /usr/share/pathproof/install-targets bird2  # Or build yours, and add --target-path.
    # Failures are for the merged report to judge.
    - >
      pathproof run --target bird2 --baseline pathproof-baseline.xml
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --out "shard-$CI_NODE_INDEX" || test $? = 1
  artifacts:
    when: always
    paths: [shard-*]

pathproof-report:
  extends: .pathproof
  needs: [pathproof-package, pathproof-shard]
  when: always
  script:
    - pathproof report shard-* --out report
  artifacts:
    when: always
    paths: [report]
    reports:
      junit: report/junit.xml
