// pnpm bench [name…]
import { cpus } from "node:os";
import { dataset } from "./dataset.ts";
import { longText } from "./long-text.ts";
import { overhead, quickOverhead } from "./overhead.ts";
import { pacing } from "./pacing.ts";
import { PEERS } from "./peers.ts";
import { recordings } from "./recordings.ts";
import { scale } from "./scale.ts";
import { waiting } from "./waiting.ts";
import { webReport } from "./web-report.ts";

const USUAL = {
  waiting,
  overhead,
  scale,
  pacing,
  recordings,
  dataset,
  "long-text": longText,
  report: webReport,
};
const BENCHMARKS: Record<string, () => Promise<void>> = {
  ...USUAL,
  "overhead:quick": quickOverhead,
  ...PEERS,
};

const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !(name in BENCHMARKS));
if (unknown.length > 0) {
  console.error(
    `There is no benchmark ${unknown.join(" or ")}. Choose from ${Object.keys(BENCHMARKS).join(", ")}.`,
  );
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of asked.length > 0 ? asked : Object.keys(USUAL)) await BENCHMARKS[name]?.();
