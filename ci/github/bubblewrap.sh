#!/usr/bin/env bash
# Usage: bubblewrap.sh FOLDER. Makes bubblewrap work on one of GitHub's own Linux runners, which is thrown away after
# the job. Where it is missing, it goes to FOLDER/usr/bin: installing it would take longer than grading, in every run.
set -euo pipefail

mkdir -p "$1"
cd "$1"
PATH=$PWD/usr/bin:$PATH

works() {
  bwrap --unshare-all --ro-bind / / true 2>/dev/null
}

if ! command -v bwrap >/dev/null; then
  apt-get download -qq bubblewrap || { sudo -n apt-get update -qq && apt-get download -qq bubblewrap; }
  dpkg-deb --extract bubblewrap_*.deb .
  rm bubblewrap_*.deb
fi
# Since 24.04, Ubuntu keeps ordinary users from making namespaces.
works || { sudo -n sysctl -q -w kernel.apparmor_restrict_unprivileged_userns=0 && works; }
