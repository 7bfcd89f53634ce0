export {
  EvalReporter as default,
  EvalReporter,
  type EvalReporterOptions,
} from "./eval-reporter.ts";
export type { ReportLevel } from "./page.ts";
