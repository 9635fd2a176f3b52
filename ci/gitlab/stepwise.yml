# A GitLab job that grades the project's katas. Include it, and set STEPWISE_ARCHIVE or STEPWISE_URL. See docs/ci.md.
# An include brings no other file along, so the job cannot call ci/install.sh.
stepwise:
  image: maven:3-eclipse-temurin-21
  cache:
    key: stepwise
    paths:
      - .stepwise-cache/
    when: always
  script:
    - |
      fail() {
        echo "stepwise: $1" >&2
        exit 2
      }
      # The job's token goes to this GitLab alone, and into no URL.
      git_with_token() {
        # shellcheck disable=SC2016 # Git expands it.
        helper='!f() { echo username=gitlab-ci-token; echo "password=$CI_JOB_TOKEN"; }; f'
        GIT_TERMINAL_PROMPT=0 git ${CI_JOB_TOKEN:+-c "credential.$CI_SERVER_URL.helper=$helper"} "$@" ||
          fail "A repository cannot be read. If it is private, add this project or its group to its job token allowlist."
      }
      download() {
        case $1 in
          "${CI_SERVER_URL:-none}"/*) set -- "$@" --user "gitlab-ci-token:${CI_JOB_TOKEN:-}" ;;
          *://*) ;;
          *) cp -- "$1" "$zip.partial"; return ;;
        esac
        curl --fail --silent --show-error --location --retry 2 --connect-timeout 20 --output "$zip.partial" --url "$@"
      }
      checksum() {
        sha256sum | cut -c 1-64
      }

      # GitLab caches only what lies in the project. The dot keeps it from being taken for the learner's work,
      # and one that was committed is no cache.
      kept=$PWD/.stepwise-cache
      if [ -L "$kept" ] || [ -n "$(git -c safe.directory="$PWD" ls-files .stepwise-cache 2>/dev/null)" ]; then
        rm -rf "$kept"
      fi
      mkdir -p "$kept"
      scratch=$(mktemp -d)
      kata=

      if [ -n "${STEPWISE_ARCHIVE:-}" ]; then
        wanted=$(echo "${STEPWISE_SHA256:-}" | tr A-F a-f | grep -Eo '\b[0-9a-f]{64}\b') ||
          fail "An archive needs its SHA-256 checksum. Set STEPWISE_SHA256 to the one in the release's stepwise.zip.sha256."
        zip=$kept/stepwise.zip
        if [ -f "$zip" ] && [ "$(checksum <"$zip")" = "$wanted" ]; then
          echo "stepwise: using the archive from the cache."
        elif rm -f "$zip" && download "$STEPWISE_ARCHIVE"; then
          found=$(checksum <"$zip.partial")
          if [ "$found" != "$wanted" ]; then
            rm "$zip.partial"
            fail "The archive has the checksum $found, and not $wanted, so it was not run. Check both against the release."
          fi
          mv "$zip.partial" "$zip"
          echo "stepwise: using the release archive."
        elif [ -n "${STEPWISE_URL:-}" ]; then
          echo "stepwise: the archive cannot be had, so the grader comes from its source." >&2
        else
          fail "Cannot get the grader's archive. Check STEPWISE_ARCHIVE, and its project's job token allowlist."
        fi
        if [ -f "$zip" ]; then
          (cd "$scratch" && if command -v unzip >/dev/null; then unzip -q "$zip"; else jar xf "$zip"; fi) ||
            fail "The archive cannot be unpacked. Give the stepwise.zip of a release."
          kata=$scratch/stepwise/kata
        fi
      fi
      if [ -z "$kata" ] && [ -n "${STEPWISE_URL:-}" ]; then
        git_with_token ls-remote "$STEPWISE_URL" "${STEPWISE_REF:-HEAD}" >"$scratch/commit"
        built=$kept/built-$(checksum <"$scratch/commit")
        if [ -f "$built/lib/stepwise.jar" ]; then
          echo "stepwise: using the build from the cache."
        else
          git_with_token clone --quiet --depth 1 ${STEPWISE_REF:+--branch "$STEPWISE_REF"} "$STEPWISE_URL" "$scratch/source"
          sh "$scratch/source/kata" --version
          lib=$scratch/source/lib
          [ -d "$lib" ] || lib=$scratch/source/grading/cli/target/lib
          rm -rf "$kept"/built-*
          mkdir "$built.partial"
          cp -R "$scratch/source/kata" "$lib" "$built.partial"
          mv "$built.partial" "$built"
        fi
        kata=$built/kata
      fi
      [ -n "$kata" ] || kata=$(command -v kata) ||
        fail "Set STEPWISE_ARCHIVE and STEPWISE_SHA256, or STEPWISE_URL, or use an image that has the grader."

      assignment=${STEPWISE_ASSIGNMENT:-}
      if [ -n "${STEPWISE_PACK_URL:-}" ]; then
        git_with_token clone --quiet --depth 1 "$STEPWISE_PACK_URL" "$scratch/pack"
        [ ! -f "$scratch/pack/$assignment" ] || assignment=$scratch/pack/$assignment
      fi
      release=${STEPWISE_RELEASE:-}
      [ -n "$assignment" ] || release=${release:-17}
      rm -rf stepwise-reports
      set -f
      # shellcheck disable=SC2086 # STEPWISE_KATAS holds several words.
      STEPWISE_CACHE=${STEPWISE_CACHE:-$kept/cache} sh "$kata" grade --dir "${STEPWISE_DIR:-.}" \
        ${STEPWISE_PACK_URL:+--pack "$scratch/pack"} ${assignment:+--assignment "$assignment"} \
        ${release:+--release "$release"} --feedback "${STEPWISE_FEEDBACK:-full}" \
        --format junit=stepwise-reports/junit.xml --format gitlab=stepwise-reports/code-quality.json \
        --format html=stepwise-reports/report.html --format json=stepwise-reports/result.json -- ${STEPWISE_KATAS:-}
  artifacts:
    when: always
    paths:
      - stepwise-reports/
    reports:
      junit: stepwise-reports/junit.xml
      codequality: stepwise-reports/code-quality.json
