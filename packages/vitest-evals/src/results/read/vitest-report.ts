import type { EvalMeta, HarnessMeta, RunStamp } from "../format.ts";

/** The parts of Vitest's JSON report that are read. */
export interface VitestReport {
  startTime?: number;
  success?: boolean;
  testResults: VitestFile[];
}

export interface VitestFile {
  /** An absolute path. */
  name: string;
  status?: string;
  message?: string;
  assertionResults: VitestTest[];
}

export interface VitestTest {
  ancestorTitles: string[];
  title: string;
  status: string;
  duration?: number | null;
  /** `null` stands for a thrown value that has no message. */
  failureMessages?: (string | null)[] | null;
  location?: { line: number } | null;
  /** The published 0.x package writes `eval` without a version, and only some of its fields. */
  meta?: { eval?: Partial<EvalMeta>; harness?: HarnessMeta; evalRun?: RunStamp };
}

/** The stack traces of a test's errors, or `fallback` when Vitest kept none. */
export function stacksOf({ failureMessages }: VitestTest, fallback = "The test failed."): string[] {
  return failureMessages?.length ? failureMessages.map((stack) => stack ?? fallback) : [fallback];
}
