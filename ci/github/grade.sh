#!/usr/bin/env bash
# The action's main step. action.yml gives it the inputs as variables.
set -euo pipefail

echo "passed=false" >>"$GITHUB_OUTPUT"
grader=$(mktemp -d "$RUNNER_TEMP/stepwise-grader.XXXXXX")
trap 'rm -rf "$grader"' EXIT

if [ -z "$ARCHIVE" ] && [ -n "$ACTION_REPOSITORY" ] && [[ $ACTION_REF == v[0-9]* ]]; then
  ARCHIVE=$GITHUB_SERVER_URL/$ACTION_REPOSITORY/releases/download/$ACTION_REF/stepwise.zip
  SHA256=${SHA256:-published}
elif [ -z "$ARCHIVE" ] && [ -n "$SHA256" ]; then
  echo "::error title=Stepwise::sha256 has no archive to check. Name a release's tag in uses, or give archive."
  exit 2
fi
STEPWISE_ARCHIVE=$ARCHIVE STEPWISE_SHA256=$SHA256 STEPWISE_SOURCE=$GITHUB_ACTION_PATH/../.. STEPWISE_KEPT=$KEPT/grader \
  sh "$GITHUB_ACTION_PATH/../install.sh" "$grader"
echo "installed=true" >>"$GITHUB_OUTPUT"

if [ "$SANDBOX" != off ] && [ "${RUNNER_ENVIRONMENT:-}/${RUNNER_OS:-}" = github-hosted/Linux ]; then
  bash "$GITHUB_ACTION_PATH/bubblewrap.sh" "$KEPT/bubblewrap" ||
    echo "::warning title=Stepwise::Bubblewrap could not be set up, so only the grader's own isolation is on."
  PATH=$KEPT/bubblewrap/usr/bin:$PATH
fi

reports=$(mktemp -d "$RUNNER_TEMP/stepwise.XXXXXX")
echo "reports=$reports" >>"$GITHUB_OUTPUT"
[ -n "$ASSIGNMENT" ] || RELEASE=${RELEASE:-17}
set -f
status=0
# shellcheck disable=SC2086 # KATAS holds several words.
STEPWISE_CACHE=${STEPWISE_CACHE:-$KEPT/cache} sh "$grader/stepwise/kata" grade --dir "$DIR" ${PACK:+--pack "$PACK"} \
  ${ASSIGNMENT:+--assignment "$ASSIGNMENT"} ${RELEASE:+--release "$RELEASE"} --sandbox "$SANDBOX" \
  --feedback "$FEEDBACK" --format github --format html="$reports/report.html" \
  --format json="$reports/result.json" --format junit="$reports/junit.xml" -- $KATAS || status=$?
[ "$status" != 0 ] || echo "passed=true" >>"$GITHUB_OUTPUT"
# A JVM that cannot start also ends with 1, but leaves no result.
if [ "$status" = 1 ] && [ -s "$reports/result.json" ] && [ "$MUST_PASS" = false ]; then
  status=0
fi
exit "$status"
