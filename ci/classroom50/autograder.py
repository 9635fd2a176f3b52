#!/usr/bin/env python3
"""Grades a Classroom 50 assignment with Stepwise. Fill in the settings below. See docs/ci.md."""

import hashlib
import http.client
import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
import urllib.request
import zipfile
from pathlib import Path

STEPWISE_ARCHIVE = ""  # the URL of a release's stepwise.zip
STEPWISE_SHA256 = ""  # its checksum
STEPWISE_URL = ""  # the git URL of Stepwise, which is built only if there is no archive to be had
STEPWISE_REF = ""  # a branch or tag; empty for the default branch
KATAS = []  # such as ["min-element", "duplicate-by-key"]; not needed if the assignment file lists them
FEEDBACK = "full"  # or "brief"

PACK = Path(__file__).resolve().parent / "pack"  # used if it is there
ASSIGNMENT = Path(__file__).resolve().parent / "assignment.toml"  # likewise
RESULT = Path("result.json")
BODY = Path("release-body.md")


def unpack_archive(folder: Path) -> bool:
    """Returns False if the archive cannot be had. One with another checksum ends the run."""
    wanted = re.search(r"\b[0-9a-f]{64}\b", STEPWISE_SHA256.lower())
    if not wanted:
        sys.exit("An archive needs its SHA-256 checksum. Set STEPWISE_SHA256 in autograder.py.")
    try:
        with urllib.request.urlopen(STEPWISE_ARCHIVE, timeout=60) as response:
            archive = response.read()
    except (OSError, ValueError, http.client.HTTPException) as error:
        print(f"stepwise: the archive cannot be had: {error}", file=sys.stderr)
        return False
    found = hashlib.sha256(archive).hexdigest()
    if found != wanted[0]:
        sys.exit(
            f"The archive has the checksum {found}, and not {wanted[0]}, so it was not run."
            " Check both against the release."
        )
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    print("stepwise: using the release archive.", flush=True)
    return True


def install(folder: Path) -> Path:
    if not (STEPWISE_ARCHIVE and unpack_archive(folder)):
        if not STEPWISE_URL:
            sys.exit("Cannot get the grader's archive. Check STEPWISE_ARCHIVE in autograder.py.")
        branch = ["--branch", STEPWISE_REF] if STEPWISE_REF else []
        clone = ["git", "clone", "--quiet", "--depth", "1", *branch, STEPWISE_URL, str(folder / "stepwise")]
        if subprocess.run(clone, check=False).returncode != 0:
            sys.exit("Cannot clone the grader. Check STEPWISE_URL and STEPWISE_REF in autograder.py.")
    return folder / "stepwise" / "kata"


def allow_bubblewrap() -> None:
    """Ubuntu 24.04 keeps ordinary users from making namespaces. Only a runner that is thrown away is changed."""
    if os.environ.get("RUNNER_ENVIRONMENT") != "github-hosted" or not shutil.which("bwrap") or not shutil.which("sudo"):
        return
    trial = subprocess.run(["bwrap", "--unshare-all", "--ro-bind", "/", "/", "true"], capture_output=True, check=False)
    if trial.returncode != 0:
        subprocess.run(["sudo", "-n", "sysctl", "-q", "-w", "kernel.apparmor_restrict_unprivileged_userns=0"], check=False)


def main() -> None:
    # A learner can commit files of these names.
    RESULT.unlink(missing_ok=True)
    BODY.unlink(missing_ok=True)
    if not (STEPWISE_ARCHIVE or STEPWISE_URL):
        sys.exit("Set STEPWISE_ARCHIVE and STEPWISE_SHA256 in autograder.py, or STEPWISE_URL.")
    if not (KATAS or ASSIGNMENT.is_file()):
        sys.exit("Set KATAS in autograder.py, or put an assignment.toml beside it.")
    # Classroom 50 copies the body to the step summary itself.
    os.environ.pop("GITHUB_STEP_SUMMARY", None)
    allow_bubblewrap()
    with tempfile.TemporaryDirectory() as folder:
        command = ["sh", str(install(Path(folder))), "grade", *KATAS, "--feedback", FEEDBACK]
        command += ["--pack", str(PACK)] if PACK.is_dir() else []
        command += ["--assignment", str(ASSIGNMENT)] if ASSIGNMENT.is_file() else []
        command += ["--format", "github", "--format", f"classroom50={RESULT}", "--format", f"markdown={BODY}"]
        status = subprocess.run(command, check=False).returncode
    # 0 and 1 are grades. 2 with a result is a submission that cannot be read, and the result says why.
    # For any other end, Classroom 50 records an error and no grade.
    if status not in (0, 1, 2) or not RESULT.is_file():
        sys.exit(f"Stepwise could not grade this submission (exit code {status}). The learner is not at fault.")


if __name__ == "__main__":
    main()
