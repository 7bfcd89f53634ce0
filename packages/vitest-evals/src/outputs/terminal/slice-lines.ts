import { formatCount, formatPercent } from "../../base/text/format-numbers.ts";
import type { Slicing } from "../../results/summary/slices.ts";
import { rateInterval, slicingTitle } from "../wording.ts";
import { columns } from "./comparison-lines.ts";
import type { Page } from "./page.ts";
import { clip, heading, indent } from "./page.ts";

const MAX_SLICES = 50;

export function sliceLines(page: Page, slicing: Slicing): string[] {
  const { bold, dim } = page.colors;
  const { slices } = slicing;
  const head = ["", "before", "pass rate", "95% interval", "cases"].map(
    (cell) => cell && dim(cell),
  );
  const rows = slices
    .slice(0, MAX_SLICES)
    .map(({ value, baseline, passRate, total }) => [
      clip(value, 40),
      baseline ? formatPercent(baseline.value) : "",
      bold(formatPercent(passRate.value)),
      dim(rateInterval(passRate)),
      formatCount(total),
    ]);
  const hidden = slices.length - rows.length;
  return [
    ...heading(page, clip(slicingTitle(slicing), page.width - 12)),
    "",
    ...indent(columns([head, ...rows], page.width - 1), 1),
    ...(hidden > 0 ? [dim(` … and ${formatCount(hidden)} more`)] : []),
  ];
}
