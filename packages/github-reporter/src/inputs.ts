import { getInput } from "@actions/core";
import type { Gate } from "vitest-evals/results";

/** The action's inputs, checked. */
export interface Inputs {
  results: string[];
  baseline: string[];
  publishSummary: boolean;
  publishAnnotations: boolean;
  publishCheck: boolean;
  publishComment: boolean;
  failOnFailures: boolean;
  failOnRegression: boolean;
  failOnUncompared: boolean;
  maxBroken: number | undefined;
  maxCostIncrease: number | undefined;
  softFail: boolean;
  allowEmpty: boolean;
  token: string;
  checkName: string;
  sha: string | undefined;
  maxAnnotations: number;
  maxFailures: number;
  expectedResults: number | undefined;
  /** Present when any gate input is set. */
  gate: Gate | undefined;
}

/** Reads the inputs. Their defaults are in action.yml too, for people to see. */
export function readInputs(): Inputs {
  const gate = {
    passRate: fraction("min-pass-rate"),
    score: fraction("min-score-average"),
    maxErrors: count("max-errors"),
  };
  const results = lines("results");
  const inputs: Inputs = {
    results: results.length > 0 ? results : ["vitest-results.json"],
    baseline: lines("baseline"),
    publishSummary: flag("publish-summary", true),
    publishAnnotations: flag("publish-annotations", true),
    publishCheck: flag("publish-check"),
    publishComment: flag("publish-comment"),
    failOnFailures: flag("fail-on-failures"),
    failOnRegression: flag("fail-on-regression"),
    failOnUncompared: flag("fail-on-uncompared"),
    maxBroken: count("max-broken"),
    maxCostIncrease: number("max-cost-increase", /^\d*\.?\d+$/, "a share, such as 0.2 for 20%"),
    softFail: flag("soft-fail"),
    allowEmpty: flag("allow-empty"),
    token: getInput("github-token"),
    checkName: getInput("check-name") || "vitest-evals",
    sha: getInput("sha") || undefined,
    maxAnnotations: count("max-annotations") ?? 100,
    maxFailures: count("max-failures") ?? 20,
    expectedResults: count("expected-results"),
    gate: Object.values(gate).some((limit) => limit !== undefined) ? gate : undefined,
  };
  for (const name of ["fail-on-regression", "fail-on-uncompared"]) {
    if (flag(name) && inputs.baseline.length === 0)
      throw new Error(`The input ${name} needs the input baseline.`);
  }
  return inputs;
}

/** One entry a line. Commas separate too, except inside the braces of a glob. */
function lines(name: string): string[] {
  return getInput(name)
    .split(/\r?\n|,(?![^{]*})/)
    .map((line) => line.trim())
    .filter(Boolean);
}

function checked(name: string, pattern: RegExp, expects: string): string | undefined {
  const text = getInput(name);
  if (!text || pattern.test(text)) return text || undefined;
  throw new Error(`The input ${name} must be ${expects}, but is ${JSON.stringify(text)}.`);
}

function flag(name: string, fallback = false): boolean {
  const text = checked(name, /^(?:true|false)$/i, "true or false");
  return text === undefined ? fallback : text.toLowerCase() === "true";
}

function number(name: string, pattern: RegExp, expects: string): number | undefined {
  const text = checked(name, pattern, expects);
  return text === undefined ? undefined : Number(text);
}

function count(name: string): number | undefined {
  return number(name, /^\d+$/, "a whole number");
}

function fraction(name: string): number | undefined {
  return number(name, /^(?:0?\.\d+|0|1(?:\.0*)?)$/, "a number from 0 to 1, such as 0.8");
}
