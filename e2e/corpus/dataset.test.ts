import { readdirSync } from "node:fs";
import { expect } from "vitest";
import { loadDataset } from "vitest-evals/dataset";
import { z } from "zod";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";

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
});
