import { printTable, target } from "./report.ts";
import { ourProject, passed } from "./sandbox.ts";

const SCRIPT = `
import { loadDataset } from "vitest-evals/dataset";
import { z } from "zod";
const schema = z.object({ id: z.number(), question: z.string(), ok: z.boolean() });
const rows = await loadDataset(process.argv[2], { schema });
if (rows.length !== Number(process.argv[3])) throw new Error("rows were lost");
`;

const FORMATS: Record<string, { head: string; row(id: number): string }> = {
  csv: { head: "id,question,ok\n", row: (id) => `${id},"Where is parcel ${id}, please?",true\n` },
  jsonl: { head: "", row: (id) => `{"id":${id},"question":"Where is parcel ${id}?","ok":true}\n` },
  yaml: { head: "", row: (id) => `- id: ${id}\n  question: Where is parcel ${id}?\n  ok: true\n` },
};

/** Ten times the rows may take at most twelve times the time and memory. */
export async function dataset(): Promise<void> {
  const project = ourProject();
  const lines: string[][] = [];
  for (const [format, { head, row }] of Object.entries(FORMATS)) {
    const measure = async (count: number) => {
      const file = `rows.${format}`;
      const rows = Array.from({ length: count }, (_, id) => row(id));
      project.write({ "load.js": SCRIPT, [file]: head + rows.join("") });
      return passed(await project.node(["load.js", file, String(count)]));
    };
    const small = await measure(10_000);
    const large = await measure(100_000);
    const time = large.seconds / small.seconds;
    const memory = large.megabytes / small.megabytes;
    lines.push([
      format,
      ...[small, large].map(
        (each) => `${each.seconds.toFixed(2)} s, ${each.megabytes.toFixed(0)} MB`,
      ),
      `${time.toFixed(1)}x`,
      `${memory.toFixed(1)}x`,
      target("at most 12x", time <= 12 && memory <= 12),
    ]);
  }
  printTable(
    "Loading a data set with a schema",
    ["format", "10,000 rows", "100,000 rows", "time", "memory", "target"],
    lines,
  );
}
