import "./wire.ts";

export type { ReportLevel } from "../outputs/terminal/page.ts";
export {
  EvalReporter as default,
  EvalReporter,
  type EvalReporterOptions,
} from "../vitest/reporter/eval-reporter.ts";
