import { countOf, formatPercent, formatScore } from "../../base/text/format-numbers.ts";
import { plainLine } from "../../base/text/plain-text.ts";
import { sliceText } from "../../base/text/preview.ts";
import { redactorFor } from "../../redact/redact.ts";
import { wilson } from "../../stats/estimate.ts";
import { asText } from "../built-in.ts";
import type { Calibration } from "./calibration-types.ts";

const MAX_LISTED = 10;

function excerpt(value: unknown): string {
  const line = plainLine(redactorFor(process.env).text(asText(value)));
  return `      ${line.length > 72 ? `${sliceText(line, 71)}…` : line}`;
}

function section<T>(title: string, items: T[], lines: (item: T) => string[]): string[] {
  if (items.length === 0) return [];
  const more = items.length > MAX_LISTED ? [`    and ${items.length - MAX_LISTED} more`] : [];
  return ["", `  ${title}`, ...items.slice(0, MAX_LISTED).flatMap(lines), ...more];
}

export function calibrationReport(name: string, calibration: Calibration): string {
  const { accuracy, kappa, scored, threshold, errored } = calibration;
  const { low, high } = wilson(accuracy, scored);
  const rate = (value: number | null, label: boolean): string =>
    value === null
      ? `unknown: no example is labelled ${label}`
      : `${formatPercent(value)} of those labelled ${label}`;
  return [
    `${plainLine(name)} against ${countOf(scored + errored.length, "labelled example")}, passing at ${formatScore(threshold)}`,
    "",
    `  accuracy        ${formatPercent(accuracy)} (95% interval ${formatPercent(low ?? 0)} to ${formatPercent(high ?? 1)})`,
    `  kappa           ${kappa === null ? "unknown: all labels and verdicts are the same" : `${formatScore(kappa)} (1 is perfect, 0 is chance)`}`,
    `  false passes    ${rate(calibration.falsePassRate, false)}`,
    `  false fails     ${rate(calibration.falseFailRate, true)}`,
    `  best threshold  ${formatScore(calibration.bestThreshold)}`,
    ...section(
      "Disagreements",
      calibration.disagreements,
      ({ index, example, score, rationale }) => [
        `    [${index}] labelled ${example.label}, scored ${formatScore(score)}`,
        excerpt(example.output),
        ...(rationale ? [excerpt(`judge: ${rationale}`)] : []),
      ],
    ),
    ...section(
      `${countOf(errored.length, "example")} without a score, left out of the figures`,
      errored,
      ({ index, message }) => [`    [${index}]`, excerpt(message)],
    ),
  ].join("\n");
}
