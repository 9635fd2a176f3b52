name: Release

# A tag such as v1.2.0 publishes the archive that the CI set-ups and the dev container download.
on:
  push:
    tags: ['v[0-9]*']

permissions:
  contents: write

jobs:
  archive:
    runs-on: ubuntu-latest
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-java@v6
        with:
          distribution: temurin
          java-version: '17'
      - name: Build the archive, which tells its workspaces where it is published
        run: |
          mvn -B -pl grading/cli -am -DskipTests package \
            "-Dstepwise.archive=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY/releases/download/$GITHUB_REF_NAME/stepwise.zip"
          cd grading/cli/target
          sha256sum stepwise.zip >stepwise.zip.sha256
      - name: Verify every kata with the archive, installed as a job installs it
        env:
          STEPWISE_ARCHIVE: grading/cli/target/stepwise.zip
          STEPWISE_SHA256: published
        run: |
          sh ci/install.sh "$RUNNER_TEMP"
          cd "$RUNNER_TEMP"
          stepwise/kata verify
      - name: Publish
        working-directory: grading/cli/target
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          if gh release view "$GITHUB_REF_NAME" >/dev/null 2>&1; then
            gh release upload "$GITHUB_REF_NAME" stepwise.zip stepwise.zip.sha256 --clobber
          else
            gh release create "$GITHUB_REF_NAME" stepwise.zip stepwise.zip.sha256 --verify-tag \
              --notes "The SHA-256 checksum of stepwise.zip is $(cut -c 1-64 stepwise.zip.sha256)."
          fi
