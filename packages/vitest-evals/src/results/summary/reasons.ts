import { countOf, formatCount } from "../../base/text/format-numbers.ts";
import type { Gate } from "../format.ts";
import { gateProblems, hasReplayMiss } from "../gate.ts";
import type { Results } from "../types.ts";
import { missingShards } from "./shards.ts";

/** Why a status is `failed`. No gate tolerates any kind but `cases`. */
export interface Reason {
  kind: "cases" | "gate" | "outside" | "replay-miss" | "incomplete" | "empty" | "regression";
  message: string;
}

/** What is asked of results beyond what their suites ask. */
export interface SummaryOptions {
  /** Held against all cases together. */
  gate?: Gate;
  /** How many results files there must be. */
  expectedResults?: number;
  /** Lets results without any eval pass. */
  allowEmpty?: boolean;
}

/** Every reason to call results failed, the gravest first. `suiteGates` has those of suites. */
export function reasonsToFail(
  results: Results,
  suiteGates: readonly string[],
  options: SummaryOptions,
): Reason[] {
  const { cases, failures, files } = results;
  const { gate, expectedResults = files.length, allowEmpty } = options;
  const reasons: Reason[] = [];
  const add = (kind: Reason["kind"], applies: unknown, message: string): void => {
    if (applies) reasons.push({ kind, message });
  };
  const ran = cases.filter(({ outcome }) => outcome !== "skipped");
  const shards = missingShards(files);
  const misses = cases.filter(hasReplayMiss).length;
  const red = ran.filter((each) => each.outcome !== "passed" && !each.gate).length;

  add("outside", failures.length, `${countOf(failures.length, "failure")} outside evals`);
  add(
    "incomplete",
    shards.length,
    shards.length > 1 ? `shards ${shards.join(", ")} are missing` : `shard ${shards[0]} is missing`,
  );
  add(
    "incomplete",
    expectedResults !== files.length,
    `found ${countOf(files.length, "results file")}, expected ${expectedResults}`,
  );
  add("empty", ran.length === 0 && !allowEmpty, "no evals ran");
  add("replay-miss", misses, `${countOf(misses, "case")} had no recording to replay`);
  add("cases", red && !gate, `${formatCount(red)} of ${countOf(ran.length, "case")} did not pass`);
  const overall = gate ? gateProblems(gate, cases, (each) => !!each.gate) : [];
  for (const problem of [...suiteGates, ...overall]) add("gate", true, problem);
  return reasons;
}
