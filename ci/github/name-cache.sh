#!/usr/bin/env bash
# The action's first step. A branch or a tag can move, so the cache is named for the grader's files themselves.
set -euo pipefail

sum=(sha256sum)
command -v sha256sum >/dev/null || sum=(shasum -a 256)

cd "$GITHUB_ACTION_PATH/../.."
grader=$({
  printf '%s\n' "${ARCHIVE:-}" "${SHA256:-}" "${ACTION_REF:-}" "${ImageOS:-}" "${RUNNER_ARCH:-}"
  find . \( -name target -o -name .git \) -prune -o -type f -print0 | LC_ALL=C sort -z | xargs -0 "${sum[@]}"
} | "${sum[@]}" | cut -c 1-32)
# What the grader works out for a kata holds for one JDK, and a cache cannot be added to once it is saved.
work=$(printf '%s\n' "${WORK:-}" "${JAVA_HOME:-}" | "${sum[@]}" | cut -c 1-12)

{
  echo "path=$RUNNER_TEMP/stepwise-$grader"
  echo "grader=stepwise-$grader-"
  echo "key=stepwise-$grader-$work"
} >>"$GITHUB_OUTPUT"
