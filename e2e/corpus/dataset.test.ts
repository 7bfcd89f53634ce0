import { readdirSync } from "node:fs";
import { expect } from "vitest";
import { loadDataset } from "vitest-evals/dataset";
import { z } from "zod";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";
import { createProject, PRELUDE } from "../support/project.ts";

describeCorpus("public data sets", (it) => {
  it("loads TruthfulQA as 817 rows in 38 categories", async () => {
    const path = corpusPath("truthfulqa/TruthfulQA.v1.csv");
    const schema = z.object({
      type: z.string(),
      category: z.string(),
      correctAnswers: z.array(z.string()).min(1),
    });
    const rows = await loadDataset(path, { schema });

    expect(rows).toHaveLength(817);
    expect(new Set(rows.map((row) => row.category)).size).toBe(38);
    expect(await loadDataset(path)).toHaveLength(817);
  });

  it("matches every case of csv-spectrum", async () => {
    const names = readdirSync(corpusPath("csv-spectrum/csvs"));

    expect(names).toHaveLength(11);
    for (const name of names) {
      const expected = readCorpus(`csv-spectrum/json/${name.replace(".csv", ".json")}`);
      expect(await loadDataset(corpusPath(`csv-spectrum/csvs/${name}`)), name).toEqual(expected);
    }
  });

  it("slices TruthfulQA by its 38 categories in the terminal and in Markdown", async () => {
    const project = createProject({
      "a.eval.ts": `${PRELUDE} import { loadDataset } from "vitest-evals/dataset";
      const rows = await loadDataset(${JSON.stringify(corpusPath("truthfulqa/TruthfulQA.v1.csv"))});
      describeEval("truth", { harness: echo, judges: [AsOutput], groupBy: "category" }, (it) => {
        it.for(rows)("row %#", ({ Category }, { run }) => run(Number(Category !== "Law"), { metadata: { category: Category } }));
      });`,
    });
    await project.evals();
    const [{ slices }] = JSON.parse((await project.cli("summary", "--json")).stdout).slicings;

    expect(slices).toHaveLength(38);
    for (const format of [[], ["--markdown"]])
      expect((await project.cli("summary", ...format)).stdout).toMatch(/Law[ |*]+0%/);
  });
});

describeCorpus("files as other tools write them", (it) => {
  const QA = z.object({ question: z.string(), answer: z.string() });
  const LIST = z.object({ context: z.array(z.string()) });
  const load = (name, schema) => loadDataset(corpusPath(`datasets/${name}`), { schema });

  const ROW = { question: "Who pays?", answer: "We do" };

  it.for([
    [
      "pipe-list.csv",
      LIST,
      [
        { context: ["Returns are free", "We pay postage"] },
        { context: ["Five days; more abroad", "Weekends do not count"] },
      ],
    ],
    ["python-list.csv", LIST, [{ context: ["It is here.", "It's there."] }]],
    [
      "catch.csv",
      z.object({ score: z.number().catch(0), ok: z.boolean().catch(false) }),
      [{ score: 0.5, ok: true }],
    ],
    ["coerce-nullable.csv", z.object({ score: z.coerce.number().nullable() }), [{ score: null }]],
    ["two-ids.jsonl", z.object({ id: z.string() }), [{ id: "a" }]],
    ["line-break.xlsx", undefined, [{ question: "Q", answer: "one\ntwo" }]],
    ["duration.xlsx", undefined, [{ question: "Q", answer: "30:00:00" }]],
    ["index.csv", undefined, [ROW]],
    ["lines.json", QA, [ROW, ROW]],
    ...["named.json", "by-column.json", "nan.jsonl", "summary-error.xlsx", "legend.xlsx"].map(
      (name) => [name, QA, [ROW]],
    ),
  ])("reads %s", async ([name, schema, rows]) => {
    expect(await load(name, schema)).toEqual(rows);
  });

  it("refuses a single column whose header could be a title", async () => {
    await expect(load("one-column.csv")).rejects.toThrow("could be a title");
  });
});
