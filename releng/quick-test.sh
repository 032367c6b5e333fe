#!/usr/bin/env bash
# Runs the bundles' own tests, less those tagged "slow". It needs no display and no Spark, and builds no product.
# Usage: quick-test.sh [PATTERN]. A pattern, such as 'Runner*', runs the classes that match, with their slow tests.
set -euo pipefail
cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.."
(($# <= 1)) && [[ ${1:-} != -* ]] || { sed -n '2,3s/^# //p' releng/quick-test.sh >&2; exit 2; }

# The tests of a bundle are a fragment without a POM. Every other test module needs the update site or a display.
modules=
for manifest in tests/*/META-INF/MANIFEST.MF; do
  module=${manifest%/META-INF/*}
  [[ -f $module/pom.xml ]] || modules+=$module,
done

selection=(-DexcludedGroups=slow "-Dtests.jvm=-XX:+UseSerialGC -XX:TieredStopAtLevel=1")
if (($#)); then
  # Most modules hold no match, so Maven is told not to mind. A pattern that matches nowhere must still fail.
  [[ $(find ${modules//,/\/src } -name "$1.java") ]] ||
    { echo "quick-test: no test class of a bundle matches $1; give a name such as RunnerTest" >&2; exit 2; }
  selection=("-Dtest=$1" -DfailIfNoTests=false)
fi

# Maven's own work is too short to gain from the optimising compiler. The tests run in other processes.
export MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${MAVEN_OPTS:-}"
export TESSERA_HEADLESS=true
exec releng/build.sh -T 1C -am -pl "${modules%,}" \
  -Dspotless.check.skip -Dcheckstyle.skip "${selection[@]}" clean integration-test
