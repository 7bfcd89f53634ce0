import { groupBy } from "../base/collections/group-by.ts";
import { FrameworkError } from "../base/errors/framework-error.ts";
import type { EvalMeta, Gate } from "../results/format.ts";
import { type GatedCase, gateProblems, hasReplayMiss, toleratesFailure } from "../results/gate.ts";

/** Holds the cases of one suite against its gate, each variant by itself. */
export class SuiteGate {
  readonly #gate: Gate;
  readonly #cases: (GatedCase & Pick<EvalMeta, "variant">)[] = [];
  readonly #errors = new Map<string | undefined, number>();

  constructor(gate: Gate) {
    this.#gate = gate;
  }

  /** Notes a finished case, and says whether the runner may count it as passed for now. */
  admit({ outcome, avgScore, variant, trials = [] }: EvalMeta): boolean {
    const evalCase = { outcome, avgScore, variant, trials };
    this.#cases.push(evalCase);
    if (outcome !== "errored")
      return outcome === "failed" && toleratesFailure(this.#gate, evalCase);
    const errors = (this.#errors.get(variant) ?? 0) + 1;
    this.#errors.set(variant, errors);
    return errors <= (this.#gate.maxErrors ?? 0) && !hasReplayMiss(evalCase);
  }

  /** Fails the suite when its cases are below the gate. */
  close(): void {
    const problems = [...groupBy(this.#cases, ({ variant }) => variant)].flatMap(
      ([variant, cases]) =>
        gateProblems(this.#gate, cases).map((problem) =>
          variant === undefined ? problem : `${variant}: ${problem}`,
        ),
    );
    if (problems.length > 0) throw new FrameworkError("GateError", problems.join("\n"));
  }
}
