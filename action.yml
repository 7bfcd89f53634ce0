name: vitest-evals
description: Reports eval results on the pull request, and holds them against gates and a baseline.
branding:
  icon: check-circle
  color: green

inputs:
  results:
    description: Results files, folders or globs, one a line.
    default: vitest-results.json
  expected-results:
    description: How many results files there must be.
  allow-empty:
    description: Let results without any eval pass.
    default: "false"
  baseline:
    description: Results to compare with. If there are none yet, that is only a note.
  publish-summary:
    description: Write the job summary.
    default: "true"
  publish-annotations:
    description: Mark failures in the files of the pull request.
    default: "true"
  publish-check:
    description: Create a Check Run. Needs the permission checks:write.
    default: "false"
  publish-comment:
    description: Keep one comment on the pull request up to date. Needs pull-requests:write.
    default: "false"
  fail-on-failures:
    description: Fail the step when the status is failed.
    default: "false"
  fail-on-regression:
    description: Fail the step when the run is worse than the baseline, or a case errored.
    default: "false"
  fail-on-uncompared:
    description: Fail the step when a case fails that the baseline lacks or has no evidence of, unless its suite has a gate.
    default: "false"
  max-broken:
    description: How many broken cases the verdict accepts. Without it, none.
  max-cost-increase:
    description: Fail the step when a trial costs this much more than in the baseline; 0.2 is 20%.
  min-pass-rate:
    description: A gate on the pass rate of all cases, from 0 to 1.
  min-score-average:
    description: A gate on the mean score of all cases, from 0 to 1.
  max-errors:
    description: How many errored cases the gate allows. Without it, none.
  soft-fail:
    description: Keep the step green when a published Check Run carries the verdict.
    default: "false"
  github-token:
    description: The token for the Check Run and the comment.
    default: ${{ github.token }}
  check-name:
    description: The name of the Check Run. Each name also has a comment of its own.
    default: vitest-evals
  sha:
    description: The commit of the Check Run. The default is the head of the pull request.
  job-key:
    description: Tells apart the jobs of a matrix that share a comment. Only a digest of it is kept.
    default: ${{ toJSON(matrix) }}
  max-annotations:
    description: The most annotations to make. A step shows ten; a Check Run shows all.
    default: "100"
  max-failures:
    description: The most failures to list.
    default: "20"

outputs:
  status:
    description: passed or failed.
  results-count:
    description: How many distinct results files were read.
  evals-total:
    description: How many cases ran.
  evals-passed:
    description: How many cases passed.
  evals-failed:
    description: How many cases failed or errored.
  evals-errored:
    description: How many cases errored.
  pass-rate:
    description: From 0 to 1; empty when no case ran.
  score-average:
    description: The mean score; empty when nothing was scored.
  score-minimum:
    description: The lowest mean score of a case; empty when nothing was scored.
  verdict:
    description: better, worse or inconclusive; empty when nothing was compared.
  gate-status:
    description: The same as status.
  gate-title:
    description: The status in two words.
  gate-message:
    description: The status as a sentence, with its cause.
  check-url:
    description: The address of the Check Run, if one was published.

runs:
  using: node24
  main: packages/github-reporter/action.mjs
