import { everyCase, overview, rows, suiteName } from "./data.ts";
import type { Json, Row } from "./model.ts";

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
function cell(value: Json | undefined): string {
  if (value == null || typeof value === "number") return String(value ?? "");
  const text = typeof value === "string" ? value : JSON.stringify(value);
  return `"${/^(?:\s*[=+\-@＝＋－＠]|[\t\r])/.test(text) ? "'" : ""}${text.replaceAll('"', '""')}"`;
}

/** Downloads these rows, each with the last run of the trial that explains it. */
export async function exportCsv(indexes: number[]): Promise<void> {
  const lines = new Map(indexes.map((index) => [index, ""]));
  for await (const [index, { trials, firstTrial, where }] of everyCase()) {
    if (!lines.has(index)) continue;
    const { title, suite, outcome, change, score, judges, tokens, time } = rows[index] as Row;
    const { runs = [], problems = [] } = trials[firstTrial] ?? {};
    const passes = trials.filter((trial) => trial.outcome === "passed").length;
    const cells = [
      ...[suiteName(suite), title, where, outcome, passes, trials.length, change, score?.[0]],
      ...overview.judges.map((_, judge) => judges?.[judge]?.[0]),
      ...[tokens?.[0], time?.[0], runs.at(-1)?.input, runs.at(-1)?.output, problems[0]?.text],
    ];
    lines.set(index, cells.map(cell).join());
  }
  const head = [
    ...["suite", "case", "file", "outcome", "passes", "trials", "change", "score"],
    ...overview.judges.map(({ name }) => name),
    ...["tokens", "ms", "input", "output", "failure"],
  ];
  // Without the byte-order mark, Excel does not read UTF-8.
  const file = new Blob(
    ["\ufeff", ...[head.map(cell).join(), ...lines.values()].map((line) => `${line}\r\n`)],
    { type: "text/csv" },
  );
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(file),
    download: "evals.csv",
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
