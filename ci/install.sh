#!/bin/sh
# Usage: install.sh FOLDER. Puts the grader there, as FOLDER/stepwise/kata.
#
#   STEPWISE_ARCHIVE  the URL or the path of a stepwise.zip
#   STEPWISE_SHA256   its checksum; or "published", for the one in the file of the same name plus ".sha256"
#   STEPWISE_SOURCE   a checkout to build, if the archive cannot be had
#   STEPWISE_KEPT     a folder that outlives the run, and is used with only these settings and this source
set -eu

fail() {
  printf 'stepwise: %s\n' "$1" >&2
  exit 2
}

archive=${STEPWISE_ARCHIVE:-}
source=${STEPWISE_SOURCE:-}
# As sha256sum, GitHub's page of a release or PowerShell gives it.
wanted=$(printf '%s\n' "${STEPWISE_SHA256:-}" | tr A-F a-f | awk 'NF { sub(/^sha256:/, "", $1); print $1; exit }')
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir -p "${1:?name the folder to install in}" "${STEPWISE_KEPT:-$scratch}"
target=$(cd "$1" && pwd)
kept=$(cd "${STEPWISE_KEPT:-$scratch}" && pwd)

checksum() {
  if command -v sha256sum >/dev/null; then sha256sum; else shasum -a 256; fi <"$1" | cut -c 1-64
}

is_url() {
  case $1 in *://*) ;; *) return 1 ;; esac
}

fetch() {
  if is_url "$1"; then
    curl --fail --silent --show-error --location --retry 2 --connect-timeout 20 --output "$2" --url "$1"
  else
    [ -f "$1" ] && cp -- "$1" "$2"
  fi
}

# Leaves a stepwise.zip in $kept that has the wanted checksum, or returns 1.
get_archive() {
  if [ "$wanted" = published ]; then
    if [ -s "$kept/sha256" ]; then
      wanted=$(cat "$kept/sha256")
    elif fetch "$archive.sha256" "$scratch/published"; then
      wanted=$(cut -c 1-64 "$scratch/published")
    elif ! is_url "$archive" && [ -f "$archive" ]; then
      # A file that was never downloaded deserves the same trust as this script beside it.
      wanted=$(checksum "$archive")
    else
      return 1
    fi
  fi
  if [ -f "$kept/stepwise.zip" ] && [ "$(checksum "$kept/stepwise.zip")" = "$wanted" ]; then
    echo "stepwise: using the archive from the cache."
    return
  fi
  fetch "$archive" "$scratch/download" || return 1
  found=$(checksum "$scratch/download")
  [ "$found" = "$wanted" ] ||
    fail "The archive has the checksum $found, and not $wanted, so it was not run. Check both against the release."
  mv "$scratch/download" "$kept/stepwise.zip" && echo "$wanted" >"$kept/sha256"
  echo "stepwise: using the release archive."
}

if [ -n "$archive" ]; then
  printf '%s\n' "$wanted" | grep -Eqx 'published|[0-9a-f]{64}' ||
    fail "An archive needs its SHA-256 checksum: the 64 characters in the release's stepwise.zip.sha256."
fi

if [ -n "$archive" ] && get_archive; then
  rm -rf "$target/stepwise"
  if command -v unzip >/dev/null; then
    unzip -q "$kept/stepwise.zip" -d "$target"
  else
    (cd "$target" && "${JAVA_HOME:+$JAVA_HOME/bin/}jar" xf "$kept/stepwise.zip")
  fi || fail "The archive cannot be unpacked. Give the stepwise.zip of a release."
elif [ -z "$source" ]; then
  fail "Cannot get the grader's archive${archive:+ $archive}. Put stepwise.zip there, or set STEPWISE_ARCHIVE to its URL (for a dev container, in .devcontainer/devcontainer.json)."
else
  [ -z "$archive" ] || echo "stepwise: the archive cannot be had, so the grader comes from its source." >&2
  if [ -f "$kept/built/lib/stepwise.jar" ]; then
    echo "stepwise: using the build from the cache."
  else
    sh "$source/kata" --version
    lib=$source/lib
    [ -d "$lib" ] || lib=$source/grading/cli/target/lib
    rm -rf "$kept/partial" "$kept/built"
    mkdir "$kept/partial"
    cp -R "$source/kata" "$lib" "$kept/partial"
    mv "$kept/partial" "$kept/built"
  fi
  rm -rf "$target/stepwise"
  cp -R "$kept/built" "$target/stepwise"
fi
chmod +x "$target/stepwise/kata"
