import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import { afterAll, describe, expect, it } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { loadDataset } from "../entries/dataset.ts";

const folder = mkdtempSync(join(tmpdir(), "dataset-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}
const load = (name, content, options?) => loadDataset(save(name, content), options);

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
function workbook(...sheets: string[][]) {
  const each = (write) => sheets.map((_, index) => write(index)).join("");
  const parts = {
    "xl/workbook.xml": `<workbook>${each((n) => `<sheet name="S${n}" r:id="r${n}"/>`)}</workbook>`,
    "xl/_rels/workbook.xml.rels": `<all>${each((n) => `<Relationship Id="r${n}" Target="s${n}.xml"/>`)}</all>`,
    "xl/sharedStrings.xml": "<sst><si><r><t>a &amp;</t></r><r><t> b</t></r></si></sst>",
    "xl/styles.xml":
      '<styleSheet><numFmt numFmtId="164" formatCode="[h]:mm"/><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      sheets.map((rows, n) => [
        `xl/s${n}.xml`,
        `<sheetData><row>${rows.join("</row><row>")}</row></sheetData>`,
      ]),
    ),
  };
  return zipSync(
    Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])),
  );
}

it("reads of a workbook only what is asked for", async () => {
  const error = '<c t="e"><v>#DIV/0!</v></c>';
  const bytes = workbook(
    [text("a") + text("one word"), text("b") + text("a time")],
    [
      text("a") + text("b") + text("c"),
      `${text("one_x000D_\ntwo")}<c s="2"><v>1.25</v></c>${error}`,
    ],
  );
  const schema = z.object({ a: z.string(), b: z.string() });

  expect(await load("a.xlsx", bytes, { schema })).toEqual([{ a: "one\ntwo", b: "30:00:00" }]);
  expect(await load("a.xlsx", bytes, { sheet: "S0" })).toEqual([{ a: "b", "one word": "a time" }]);
  await expect(load("a.xlsx", bytes, { sheet: "S1" })).rejects.toThrow("#DIV/0!");
});

describe("a file as people save it", () => {
  const clean = "id,note\n007,café €\n";
  it.for([
    ["a BOM", `\ufeff${clean}`],
    ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
    ["Windows-1252", Buffer.from("id,note\n007,caf\xe9 \x80\n", "latin1")],
    ["CRLF and blank rows", "\r\nid,note\r\n,\r\n007,café €\r\n\r\n"],
    ["spaces after commas", 'id, note\n007, "café €"'],
    ["semicolons", "id;note\n007;café €"],
    ["a sep= line", "sep=|\nid|note\n007|café €"],
    ["a title", `My cases\n${clean}`],
    ["a padded title", `Cases,\n,\n${clean}`],
  ])("reads like a clean one with %s", async ([, content]) => {
    expect(await load("a.csv", content)).toEqual([{ id: "007", note: "café €" }]);
  });

  it.for([
    ["a.tsv", "Case ID\tScore\n007\t1,5"],
    ["a.json", '{ "cases": [{ "case_id": "007", "score": 1.5 }] }'],
    ["a.jsonl", '\n{ "caseId": "007", "score": 1.5 }\r\n'],
    ["a.yaml", "- <<: { score: 1.5 }\n  case id: 007"],
    [
      "a.xlsx",
      workbook(
        [text("Notes")],
        [text("Case ID") + text("Score"), `${text("007")}<c><v>1.5</v></c>`],
      ),
    ],
  ])("gives the same typed row from %s", async ([name, content]) => {
    const schema = z.object({ caseId: z.string(), score: z.number() });
    expect(await load(name, content, { schema })).toEqual([{ caseId: "007", score: 1.5 }]);
  });

  it("reads a workbook's rich text, dates and booleans", async () => {
    const cells = '<c t="s"><v>0</v></c><c s="1"><v>45292</v></c><c t="b"><v>1</v></c>';
    const rows = await load("a.xlsx", workbook([text("a") + text("b") + text("c"), cells]));
    expect(rows).toEqual([{ a: "a & b", b: "2024-01-01", c: true }]);
  });

  it("leaves the quotes in TSV that has no quoted cell", async () => {
    expect(await load("a.tsv", 'a\tb\n5" nail\t"x" y')).toEqual([{ a: '5" nail', b: '"x" y' }]);
  });
});

describe.for([
  ["zod 4", z],
  ["zod 3", z3],
])("with %s", ([, z]) => {
  it("makes cells what the schema asks for", async () => {
    const schema = z
      .object({
        n: z.number(),
        ok: z.boolean(),
        forced: z.coerce.boolean(),
        ids: z.array(z.number()),
        args: z.object({ a: z.number() }),
        maxCost: z.number().default(9),
      })
      .refine(() => true);
    const csv =
      'N;OK;Forced;IDs;Args;Max cost\n1.234;TRUE;false;1, 2;"{""a"":1}";\n2,5;no;1;;"{""a"":2}";3';
    expect(await load("a.csv", csv, { schema })).toEqual([
      { n: 1234, ok: true, forced: false, ids: [1, 2], args: { a: 1 }, maxCost: 9 },
      { n: 2.5, ok: false, forced: true, ids: [], args: { a: 2 }, maxCost: 3 },
    ]);
  });

  it.for([
    ['q,n\n"a\nb",1\nc,2000', /line 4, column 2: n: .*1500/],
    ['q,n\na,"1,234"', /line 2, column 2: .*could be 1234 or 1.234/],
    ["q,n\na,", /line 2, column 2: n: /],
    ["q,nn\na,1", /line 1, column 3: no column matches "n"/],
  ])("names the cell that does not fit in %j", async ([csv, message]) => {
    const schema = z.object({ q: z.string(), n: z.number().max(1500) });
    await expect(load("a.csv", csv, { schema })).rejects.toThrow(message);
  });
});

const aliases = Array.from({ length: 30 }, (_, n) => `- &a${n + 1} [*a${n}, *a${n}]`).join("\n");

it.for(
  [
    ["a.csv", 'a,b\n1,2\n3,"x\n4,5', "line 3, column 2: a quote opens"],
    ["a.csv", "a,b\n1,2,3", "line 2, column 3: the header on line 1 has no name"],
    ["a.csv", "a,b\n1", "line 2, column 2: the row has 1 of"],
    ["a.csv", "a,a\n1,2", "two columns"],
    ["a.csv", "a,b;c\n1,2;3", "could be separated by"],
    ["a.csv", "question\nHi, you\nBye, you", "could be a title"],
    [
      "a.csv",
      Buffer.from("a\n\xef\xf0\xe8\xe2\xe5\xf2", "latin1"),
      "line 2, column 1: the encoding",
    ],
    ["a.csv", "a,b\n", "no rows"],
    ["a.json", '[\n{"a":1},\n]', "line 3, column 1: expected a value"],
    ["a.json", '[{"a":12345678901234567890}]', "more digits"],
    ["a.json", "[".repeat(1e5), "limit of 100 levels"],
    ["a.jsonl", '{"a":1}\n{"a":1,"a":2}', 'line 2, column 8: the key "a" is repeated'],
    ["a.yaml", "- a: 1\n  a: 2", "line 2, column 3"],
    ["a.yaml", "[".repeat(1e5), "limit of 100 levels"],
    ["a.yaml", "&a [*a]", "limit of 100 levels"],
    ["a.yaml", `- &a0 x\n${aliases}`, "aliases expand"],
    ["a.xlsx", "a,b\n1,2", "no xlsx workbook"],
    ["a.xlsx", workbook([text("a")], [text("b")]), "several sheets"],
    [
      "a.xlsx",
      workbook([text("a"), '<c r="A2" t="e"><v>#REF!</v></c>']),
      "line 2, column 1: the formula",
    ],
    ["a.xls", "", "not a known format"],
  ].map(([name, content, message]) => ({ name, content, message })),
)("refuses $name with $message", async ({ name, content, message }) => {
  await expect(load(name, content)).rejects.toThrow(message);
});

it("refuses a file over the size limit", async () => {
  const path = save("big.csv", "");
  truncateSync(path, 101 * 2 ** 20);
  await expect(loadDataset(path)).rejects.toThrow("limit of 100 MB");
});

it("refuses a workbook that unzips beyond the limit", async () => {
  const zip = zipSync({ "xl/workbook.xml": new Uint8Array(101 * 2 ** 20) }, { level: 1 });
  await expect(load("a.xlsx", zip)).rejects.toThrow("unzips to more than the limit");
}, 30_000);

it("joins the files of a glob in order, and takes a URL", async () => {
  const url = pathToFileURL(save("part-2.csv", "n\n2"));
  save("part-1.csv", "n\n1");
  expect(await loadDataset(join(folder, "part-*.csv"))).toEqual([{ n: "1" }, { n: "2" }]);
  expect(await loadDataset(url)).toEqual([{ n: "2" }]);
  await expect(loadDataset(join(folder, "none.csv"))).rejects.toThrow("no file matches");
});

it("draws the same sample for a seed, then applies the limit", async () => {
  const path = save("a.csv", ["n", ...Array(100).keys()].join("\n"));
  const drawn = await loadDataset(path, { sample: 10, seed: 1 });
  expect(drawn).toHaveLength(10);
  expect(await loadDataset(path, { sample: 10, seed: 1, limit: 3 })).toEqual(drawn.slice(0, 3));
  expect(await loadDataset(path, { sample: 10, seed: 2 })).not.toEqual(drawn);
});

it("does not drop an optional column that is misspelt", async () => {
  const schema = z.object({ q: z.string(), expectedTools: z.array(z.string()).optional() });
  await expect(load("a.csv", "q,expected tool\nx,a\n", { schema })).rejects.toThrow(
    'may be a misspelling of "expectedTools"',
  );
});
