#!/usr/bin/env bash
# Gradescope runs this once, when it builds the autograder's image.
set -eu

if ! "${JAVA_HOME:+$JAVA_HOME/bin/}javac" --release @RELEASE@ -version; then
  export DEBIAN_FRONTEND=noninteractive
  apt-get update
  apt-get install -y openjdk-@JDK@-jdk-headless
fi

# Shows now, and not at the deadline, that the grader runs here. It also fills the grader's cache.
sh "$(dirname "$0")/stepwise/kata" demo --format text @SETTINGS@
