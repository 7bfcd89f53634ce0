import { BASELINE_TRIALS } from "../base/settings/run-settings.ts";
import { digest } from "../base/text/digest.ts";

/** How a package manager installs in CI, and runs a command that is installed and no other. */
export interface PackageManager {
  name: string;
  install: string;
  exec: string;
}

/** Where things are in the repository, as paths from its root with forward slashes. */
export interface WorkflowPlan {
  manager: PackageManager;
  /** Empty at the root. */
  packageFolder: string;
  lockfileFolder: string;
  /** The action's address. Without it, the workflow reports with the command line. */
  action: string | undefined;
}

const expression = (code: string): string => `\${{ ${code} }}`;
const IS_PULL = "github.event_name == 'pull_request'";
const BASELINE = "evals-baseline.jsonl";
const RESULTS = "vitest-results.jsonl";

/** Five trials on the main branch make the baseline. A pull request runs one, with rechecks. */
export function workflow(plan: WorkflowPlan): string {
  const { manager, packageFolder, lockfileFolder, action } = plan;
  const cache = `evals-${digest(packageFolder)}-`;
  const atRoot = (file: string): string => `${expression("github.workspace")}/${file}`;
  return `name: Evals${packageFolder && ` of ${packageFolder.replace(/[^\w./-]/g, "_")}`}

on:
  pull_request:
  push:
    branches: [main, master]

permissions:
  contents: read${action ? "\n  checks: write\n  pull-requests: write" : ""}

jobs:
  evals:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v5
        with:
          fetch-depth: 2
      - uses: actions/setup-node@v5
        with:
          node-version: 24
          package-manager-cache: false
      - run: ${manager.install}${within(lockfileFolder)}
      # A pull request is tested as a merge, whose first parent is the commit to compare with.
      - id: base
        if: ${IS_PULL}
        run: echo "sha=$(git rev-parse HEAD^1)" >> "$GITHUB_OUTPUT"
      - if: ${IS_PULL}
        uses: actions/cache/restore@v4
        with:
          path: ${BASELINE}
          key: ${cache}${expression("steps.base.outputs.sha")}
          restore-keys: ${cache}
      - name: Run evals
        run: ${manager.name} run evals${within(packageFolder)}${action ? "\n        continue-on-error: true # the action gives the verdict" : "\n        # Any failed case fails this step, even a flaky one, unless its suite has a gate."}
        env:
          VITEST_EVALS_TRIALS: ${expression(`${IS_PULL} && 1 || ${BASELINE_TRIALS}`)}
          VITEST_EVALS_BASELINE: ${atRoot(BASELINE)}
          VITEST_EVALS_OUTPUT: ${atRoot(RESULTS)}
          # Replays the recordings that you commit, and makes other calls live. "strict" never does.
          VITEST_EVALS_REPLAY_MODE: auto
          # Pass on your provider's key, under the name that your app reads:
          # OPENAI_API_KEY: ${expression("secrets.OPENAI_API_KEY")}
      - if: ${expression(`!cancelled() && github.event_name == 'push' && hashFiles('${RESULTS}') != ''`)}
        id: keep
        run: cp ${RESULTS} ${BASELINE}
      - if: ${expression("!cancelled() && steps.keep.outcome == 'success'")}
        uses: actions/cache/save@v4
        with:
          path: ${BASELINE}
          key: ${cache}${expression("github.sha")}
${reportStep(plan)}
`;
}

function within(folder: string): string {
  return folder && `\n        working-directory: ${JSON.stringify(folder)}`;
}

function reportStep({ manager, packageFolder, action }: WorkflowPlan): string {
  if (!action) {
    return `      - name: Report
        if: ${expression("!cancelled()")}
        run: ${manager.exec} vitest-evals summary --markdown >> "$GITHUB_STEP_SUMMARY"${within(packageFolder)}`;
  }
  return `      - uses: ${action}
        if: ${expression("!cancelled()")}
        with:
          results: ${RESULTS}
          baseline: ${expression(`${IS_PULL} && '${BASELINE}' || ''`)}
          fail-on-regression: ${expression(IS_PULL)}
          # A case that the baseline lacks must pass, unless its suite has a gate.
          fail-on-uncompared: ${expression(IS_PULL)}
          # The verdict decides on the others, so a flaky one fails nothing. Raise this for a floor.
          min-pass-rate: 0${packageFolder && `\n          check-name: ${JSON.stringify(`evals of ${packageFolder}`)}`}
          publish-check: true
          publish-comment: true`;
}
