/** A case from one letter a trial: `p` passed, `f` failed, `x` met an outage. */
export function caseOf(title, marks, { rechecks, judges = {}, suite = "shop", ...more } = {}) {
  const trialOf = (mark) => ({
    outcome: { p: "passed", f: "failed", x: "errored" }[mark],
    retries: 0,
    failures: {
      p: [],
      f: [{ kind: "assertion", message: "wrong" }],
      x: [{ kind: "harness", message: "503 Service Unavailable", passing: true }],
    }[mark],
    runs: [],
  });
  const trials = [...marks].map(trialOf);
  const outcome = !marks
    ? "skipped"
    : marks.includes("x")
      ? "errored"
      : marks.includes("f")
        ? "failed"
        : "passed";
  return {
    ...{ file: "a.eval.ts", suite: [suite], titles: [suite, String(title)], outcome, trials },
    rechecks: rechecks && [...rechecks].map(trialOf),
    inputKey: marks ? `input ${title}` : undefined,
    metadataKey: marks ? "" : undefined,
    rules: {},
    scores: trials.flatMap((_, trial) =>
      Object.entries(judges).map(([name, score]) => ({
        name,
        trial,
        score: score.call?.(null, trial) ?? score,
      })),
    ),
    ...{ avgScore: null, runs: [], recordings: [], judgeUsage: [] },
    ...more,
  };
}

export function runOf(count, make) {
  const cases = Array.from({ length: count }, (_, index) => make(index)).flat();
  return { files: [], cases, failures: [], warnings: [] };
}
