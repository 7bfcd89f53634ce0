import type { Vitest } from "vitest/node";
import { isTeardownError, overhearErrors } from "../internals/reporting.ts";

/** Stands for 1 between the end of the tests and the exit, so that a later 1 can be told from it. */
const FAILED_ALREADY = 101;

/** Of the latest run. A program that starts Vitest many times has no exit code for earlier ones. */
let onExit: ((code: number) => void) | undefined;

/** Calls back, in the last moment, if the process ends. It replaces any earlier callback. */
export function atExit(callback: (code: number) => void): void {
  if (onExit) process.off("exit", onExit);
  onExit = callback;
  process.on("exit", callback);
}

/** How Vitest ended. */
export interface Exit {
  code: number;
  /** Something failed after the tests, such as a teardown or a coverage threshold. */
  failedLate: boolean;
  /** The errors that Vitest logged in that time. */
  logged: string[];
}

/** Call when the tests have ended. Tells how Vitest ends, and again if the process says otherwise. */
export function watchExit(vitest: Vitest, tell: (exit: Exit) => void): void {
  const logged: string[] = [];
  overhearErrors(vitest, (text) => {
    logged.push(text);
    if (isTeardownError(text)) process.exitCode = 1;
  });
  const hadFailed = !!process.exitCode;
  const before = process.exitCode;
  if (hadFailed) process.exitCode = FAILED_ALREADY;

  let told: number | undefined;
  const settle = (given: number): void => {
    if (given === FAILED_ALREADY) process.exitCode = before;
    const code = given === FAILED_ALREADY ? Number(before) : given;
    if (code === told) return;
    told = code;
    tell({ code, failedLate: given !== 0 && given !== FAILED_ALREADY, logged });
  };
  // Vitest sets the code of a failed teardown after its `onClose` callbacks.
  vitest.onClose(() => void vitest.close().then(() => settle(Number(process.exitCode ?? 0))));
  atExit(settle);
}
