export type { ReportLevel } from "../terminal/page.ts";
export {
  EvalReporter as default,
  EvalReporter,
  type EvalReporterOptions,
} from "./eval-reporter.ts";
