import type { EvalMeta, HarnessMeta, RunStamp } from "./format.ts";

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
  failureMessages?: string[] | null;
  location?: { line: number } | null;
  /** The published 0.x package writes `eval` without a version, and only some of its fields. */
  meta?: { eval?: Partial<EvalMeta>; harness?: HarnessMeta; evalRun?: RunStamp };
}
