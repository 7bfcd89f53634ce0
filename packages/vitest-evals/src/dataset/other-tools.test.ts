import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { afterAll, expect, it } from "vitest";
import { z } from "zod";

import { loadDataset } from "../entries/dataset.ts";

const folder = mkdtempSync(join(tmpdir(), "dataset-"));
afterAll(() => rmSync(folder, { recursive: true }));

function load(name, content, options?) {
  writeFileSync(join(folder, name), content);
  return loadDataset(join(folder, name), options);
}

const ROWS = [
  { q: "a", n: 1 },
  { q: "b", n: 2 },
];
const schema = z.object({ q: z.string(), n: z.number() });
const json = JSON.stringify;

it.each([
  ["lines.json", ROWS.map((row) => json(row)).join("\r\n")],
  ["lines.jsonl.gz", gzipSync(ROWS.map((row) => json(row)).join("\n"))],
  ["beside.json", json({ name: "x", tags: ["t"], cases: ROWS, evaluators: [{ kind: "e" }] })],
  ["beside.yaml", `name: x\ncases: ${json(ROWS)}\nevaluators: []`],
  ["columns.json", json({ q: { 0: "a", 7: "b" }, n: { 0: 1, 7: 2 } })],
  ["lists.json", json({ q: ["a", "b"], n: [1, 2] })],
  ["index.json", json({ ...ROWS })],
  ["split.json", json({ columns: ["q", "n"], index: [0, 1], data: ROWS.map(Object.values) })],
  [
    "unasked.jsonl",
    '{"q":"a","n":1,"x":NaN,"id":12345678901234567890}\n{"q":"b","n":2,"x":1,"x":-Infinity,"N":5}',
  ],
  ["unasked.csv", ",q,x,x,,n\n0,a,1,2,3,1\n1,b,,,,2"],
])("reads %s", async (name, content) => {
  expect(await load(name, content, { schema })).toEqual(ROWS);
});

it("asks for a key when several could hold the rows", async () => {
  const content = json({ train: ROWS, all: { test: [ROWS[0]] }, dev: [ROWS[1]] });
  await expect(load("a.json", content)).rejects.toThrow('{ key: "train" }');
  expect(await load("a.json", content, { key: "all.test" })).toEqual([ROWS[0]]);
  await expect(load("a.json", content, { key: "tst" })).rejects.toThrow('no key "tst"');
});

it.each([
  [`['It is.', "It's, too\\n"]`, z.array(z.string()), ["It is.", "It's, too\n"]],
  ["['a' 'b'\n 'c']", z.array(z.string()), ["a", "b", "c"]],
  [
    "{'a': (1,), 'b': None, 'c': True}",
    z.record(z.string(), z.unknown()),
    { a: [1], b: null, c: true },
  ],
  ["0.5", z.number().catch(0), 0.5],

  ["many", z.number().catch(7), 7],
  ["true", z.boolean().catch(false), true],
  ["1.0", z.boolean().catch(false), true],
  ["1;x", z.array(z.number().catch(0)), [1, 0]],
  ["1;2", z.array(z.number()).catch([]), [1, 2]],
  ["", z.coerce.number().nullable(), null],
  ["", z.coerce.number().nullish(), undefined],
])("reads the cell %j", async (cell, field, value) => {
  const [row] = await load("a.csv", `sep=,\nq,v\nx,"${cell.replaceAll('"', '""')}"`, {
    schema: z.object({ q: z.string(), v: field }),
  });
  expect(row.v).toEqual(value);
});

it("lets no fallback of a row, and no coercion, change a good value", async () => {
  expect(await load("a.csv", "q,n\na,1\nb,2", { schema: schema.catch({ q: "", n: 0 }) })).toEqual(
    ROWS,
  );
  const coerced = z.object({ id: z.coerce.string(), ok: z.coerce.boolean() });
  expect(await load("a.yaml", '- { id: 007, ok: "false" }', { schema: coerced })).toEqual([
    { id: "007", ok: false },
  ]);
});

it("splits lists at the mark that more cells have", async () => {
  const lists = { schema: z.object({ v: z.array(z.string()) }) };
  expect(await load("a.csv", "q,v\nx,a|b\ny,c; d|e", lists)).toEqual([
    { v: ["a", "b"] },
    { v: ["c; d", "e"] },
  ]);
  await expect(load("a.csv", "q,v\nx,a|b\ny,c;d", lists)).rejects.toThrow('by ";" or "|"');
});

it("passes over an index, and makes no header of a data row", async () => {
  expect(await load("a.csv", ",q\n0,a")).toEqual([{ q: "a" }]);
  await expect(load("a.csv", "User message\nHello\nThanks, all\nNo, stop")).rejects.toThrow(
    "could be a title",
  );
});

it("reads a quoted cell of 10 MB", async () => {
  const [row] = await load("a.tsv", `a\tb\nx\t"${"y".repeat(1e7)}"`);
  expect(row.b).toHaveLength(1e7);
});

it.each(["csv", "json", "jsonl", "yaml"])(
  "gives rows or its own error for any %s",
  async (extension) => {
    const pieces = [
      ..."{}[]()\"',:;|\\\n -1é",
      '"q"',
      '"n"',
      "NaN",
      "None",
      "1e999",
      "\\U00110000",
      "\\x4",
    ];
    const any = z.object({
      q: z.array(z.number().catch(0)).optional(),
      n: z.array(z.unknown()).optional(),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...pieces), { maxLength: 12 }), async (parts) => {
        const text = parts.join("");
        const content = extension === "csv" ? `q,n\n1,"[${text.replaceAll('"', '""')}"` : text;
        const result = await load(`f.${extension}`, content, { schema: any }).catch(
          (error) => error,
        );
        expect(Array.isArray(result) ? "rows" : result.name).toMatch(/^(?:rows|DatasetError)$/);
      }),
      { seed: 21, numRuns: 200 },
    );
  },
);
