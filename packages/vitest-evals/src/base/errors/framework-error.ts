/** The errors that the framework raises itself. */
export type FrameworkErrorName =
  | "EvalConfigError"
  | "ScoreError"
  | "JudgeError"
  | "GateError"
  | "BudgetError"
  | "RateLimitError"
  | "MissingAwaitError"
  | "ReplayMissError"
  | "CorruptRecordingError"
  | "RecordingWriteError"
  | "DatasetError"
  | "ResultsFileError";

const MARKER = Symbol.for("vitest-evals.error");

/** An error of the framework, as opposed to one of the app under test. */
export class FrameworkError extends Error {
  override readonly name: FrameworkErrorName;

  /** `details` become aligned lines under the message, typically ending with the fix. */
  constructor(name: FrameworkErrorName, message: string, details: Record<string, string> = {}) {
    const width = Math.max(0, ...Object.keys(details).map((label) => label.length));
    const lines = Object.entries(details).map(
      ([label, text]) => `\n  ${label.padEnd(width)}  ${text}`,
    );
    super(message + lines.join(""));
    this.name = name;
    Object.defineProperty(this, MARKER, { value: true });
  }
}

/** Recognises the framework's errors, also those made by another copy of the package. */
export function isFrameworkError(error: unknown): error is FrameworkError {
  return typeof error === "object" && error !== null && MARKER in error;
}

/** The error for an eval that is set up wrongly. It decides the case even when caught. */
export function configError(problem: string, fix: string): FrameworkError {
  return new FrameworkError("EvalConfigError", problem, { fix });
}
