name: Stepwise
description: Grades Java katas, annotates the learner's lines and writes a step summary. See docs/ci.md.

inputs:
  assignment:
    description: An assignment file, with the katas, their weights and what a pass takes.
    default: ""
  katas:
    description: The ids of the katas to grade, with spaces between. Empty grades what the submission holds.
    default: ""
  dir:
    description: The folder of the submission.
    default: "."
  pack:
    description: A folder of further katas. It must lie outside the submission, or have a name that starts with a dot.
    default: ""
  feedback:
    description: full, or brief for names and scores only.
    default: "full"
  release:
    description: The Java release that the code may use. Empty leaves it to the assignment, and without one means 17.
    default: ""
  sandbox:
    description: auto, require or off. On GitHub's own Linux runners, the action sets bubblewrap up.
    default: "auto"
  must-pass:
    description: Whether the step fails when the submission is not passed. It always fails when grading does.
    default: "true"
  archive:
    description: The URL or path of a stepwise.zip. Empty takes that of the release which the workflow names.
    default: ""
  sha256:
    description: The checksum of the archive. Needed with `archive`; otherwise the release's own is used.
    default: ""

outputs:
  passed:
    description: true if the assignment is passed; without one, if every kata is.
    value: ${{ steps.grade.outputs.passed }}
  reports:
    description: The folder that holds report.html, result.json and junit.xml.
    value: ${{ steps.grade.outputs.reports }}

# Inputs come in through the environment, so that none is ever read as shell code.
runs:
  using: composite
  steps:
    - id: name
      shell: bash
      env:
        ARCHIVE: ${{ inputs.archive }}
        SHA256: ${{ inputs.sha256 }}
        ACTION_REF: ${{ github.action_ref }}
        WORK: ${{ inputs.assignment }} ${{ inputs.katas }} ${{ inputs.release }}
      run: bash "$GITHUB_ACTION_PATH/name-cache.sh"
    - id: restore
      uses: actions/cache/restore@v6
      with:
        path: ${{ steps.name.outputs.path }}
        key: ${{ steps.name.outputs.key }}
        restore-keys: ${{ steps.name.outputs.grader }}
    - id: grade
      shell: bash
      env:
        KEPT: ${{ steps.name.outputs.path }}
        ARCHIVE: ${{ inputs.archive }}
        SHA256: ${{ inputs.sha256 }}
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
        ASSIGNMENT: ${{ inputs.assignment }}
        KATAS: ${{ inputs.katas }}
        DIR: ${{ inputs.dir }}
        PACK: ${{ inputs.pack }}
        FEEDBACK: ${{ inputs.feedback }}
        RELEASE: ${{ inputs.release }}
        SANDBOX: ${{ inputs.sandbox }}
        MUST_PASS: ${{ inputs.must-pass }}
      run: bash "$GITHUB_ACTION_PATH/grade.sh"
    # actions/cache by itself saves only after a job that succeeds, and most of a learner's do not.
    - if: ${{ !cancelled() && steps.grade.outputs.installed == 'true' && steps.restore.outputs.cache-hit != 'true' }}
      uses: actions/cache/save@v6
      with:
        path: ${{ steps.name.outputs.path }}
        key: ${{ steps.name.outputs.key }}
