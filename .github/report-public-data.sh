#!/usr/bin/env bash
# Adds a warning and a step summary to the workflow's run if the tests of public data will be skipped.
set -euo pipefail

if [ -z "${BYTESTRING_DATA:-}" ]; then
  message='The tests of public data are skipped, because BYTESTRING_DATA is not set. See "Public test data" in CONTRIBUTING.md.'
  echo "::warning title=Public test data::$message"
  echo "$message" >>"$GITHUB_STEP_SUMMARY"
fi
