import { countOf, formatCount, formatPercent, formatUsd } from "../base/text/format-numbers.ts";
import { plainLine } from "../base/text/plain-text.ts";
import { formatAge } from "../outputs/run-wording.ts";
import { columns } from "../outputs/terminal/comparison-lines.ts";
import type { Page } from "../outputs/terminal/page.ts";
import { clip } from "../outputs/terminal/page.ts";
import type { Checkout } from "../results/format.ts";
import { readIfSound, whyIncomplete } from "../results/saved/baseline.ts";
import type { SavedRun } from "../results/saved/runs-folder.ts";
import { RunsFolder } from "../results/saved/runs-folder.ts";
import type { Amount, Spend } from "../results/summary/spend.ts";
import type { Summary } from "../results/summary/summarize.ts";
import { summarize } from "../results/summary/summarize.ts";
import type { FormatFlags } from "./output.ts";
import { print } from "./output.ts";

/** One saved run, as `--json` lists it. */
interface Listing {
  name: string;
  path: string;
  startTime?: number;
  checkout?: Checkout;
  notes: string[];
  summary?: Pick<Summary, "status" | "total" | "passed" | "passRate" | "spend">;
}

export async function runs(flags: Pick<FormatFlags, "json">): Promise<void> {
  const folder = RunsFolder.around(process.cwd());
  const baseline = folder.baseline();
  const listings: Listing[] = [];
  for (const run of folder.list()) listings.push(await listingOf(run, run.path === baseline?.path));
  print(
    flags,
    listings,
    () => "",
    (page) =>
      listings.length > 0
        ? table(page, listings)
        : [`There is no saved run in ${plainLine(folder.path)}.`],
  );
}

async function listingOf(run: SavedRun, isBaseline: boolean): Promise<Listing> {
  const results = await readIfSound(run);
  const stamp = results?.files[0]?.stamp;
  if (!results || !stamp) return { name: run.id, path: run.path, notes: ["unreadable"] };
  const { status, total, passed, passRate, spend } = summarize(results);
  const reuse =
    stamp.reuse && { failed: "--failed", resume: "resumed", rescore: "re-scored" }[stamp.reuse];
  const notes = [
    isBaseline && "baseline",
    reuse ?? (stamp.filtered && "filtered"),
    whyIncomplete(results) && "incomplete",
  ];
  return {
    name: run.id,
    path: run.path,
    startTime: stamp.startTime,
    checkout: stamp.checkout,
    notes: notes.filter((note) => typeof note === "string"),
    summary: { status, total, passed, passRate, spend },
  };
}

function table({ colors, width }: Page, listings: readonly Listing[]): string[] {
  const head = ["run", "age", "commit", "pass rate", "live spend", ""].map(
    (cell) => cell && colors.dim(cell),
  );
  const rows = listings.map(({ name, startTime, checkout, notes, summary }) => {
    const paint = summary?.status === "passed" ? colors.green : colors.red;
    return [
      name,
      startTime ? formatAge(Date.now() - startTime) : "",
      clip(
        `${checkout?.commit?.slice(0, 7) ?? ""}${checkout?.changes ? "*" : ""} ${checkout?.branch ?? ""}`.trim(),
        20,
      ),
      summary?.total
        ? paint(`${formatPercent(summary.passRate.value)} of ${formatCount(summary.total)}`)
        : "",
      summary ? liveSpend(summary.spend) : "",
      notes.join(", "),
    ];
  });
  const legend = listings.some(({ checkout }) => checkout?.changes)
    ? ["", colors.dim("* with uncommitted changes")]
    : [];
  return [...columns([head, ...rows], width), ...legend];
}

/** The app's and the judges' together: in dollars where those are known. */
function liveSpend({ app, judges }: Spend): string {
  const sum = (key: keyof Amount): number => (app.live[key] ?? 0) + (judges.live[key] ?? 0);
  if (sum("costUsd") > 0) return formatUsd(sum("costUsd"));
  return sum("tokens") > 0 ? countOf(sum("tokens"), "token") : "";
}
