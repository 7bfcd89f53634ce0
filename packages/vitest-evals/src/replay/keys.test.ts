import { createHash } from "node:crypto";
import * as fc from "fast-check";
import { expect, it } from "vitest";
import { toJsonValue } from "../base/json/to-json-value.ts";
import { folderFor, hashOf } from "./keys.ts";

const keyOf = (value) => hashOf(toJsonValue(value));

function disguise(value) {
  if (Array.isArray(value)) return value.map(disguise);
  if (typeof value !== "object" || value === null) return value;
  const fields = Object.entries(value).map(([key, each]) => [key, disguise(each)]);
  return Object.fromEntries([["\0unset", undefined], ...fields.reverse()]);
}

it("is the SHA-256 of compact JSON with sorted keys", () => {
  const text = '{"input":{"10":1,"9":2,"B":3,"a":"é"},"toolName":"t","version":null}';

  expect(keyOf({ version: null, toolName: "t", input: { a: "é", B: 3, 9: 2, 10: 1 } })).toBe(
    createHash("sha256").update(text).digest("hex"),
  );
});

it("does not depend on the order of keys or on undefined fields", async () => {
  await fc.assert(
    fc.property(fc.jsonValue(), (value) => keyOf(value) === keyOf(disguise(value))),
    { seed: 5, numRuns: 300 },
  );
});

it("differs for different dates, bytes and text", async () => {
  for (const values of [fc.date({ noInvalidDate: true }), fc.uint8Array(), fc.string()]) {
    await fc.assert(
      fc.property(
        values,
        values,
        (a, b) => (keyOf({ a }) === keyOf({ a: b })) === (JSON.stringify(a) === JSON.stringify(b)),
      ),
      { seed: 6 },
    );
  }
});

it("gives every tool name a portable folder of its own", async () => {
  const names = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.string({ maxLength: 300 }),
    fc.constantFrom("..", ".", "a/b", "a\\b", "a_b", "CON", "nul.x", "a."),
  );
  await fc.assert(
    fc.property(names, names, (a, b) => {
      expect(folderFor(a)).toMatch(/^(?!\.|(con|nul)(\.|$))[\w.+-]{1,100}(?<!\.)$/i);
      expect(folderFor(a) === folderFor(b)).toBe(a === b);
    }),
    { seed: 7, numRuns: 500 },
  );
  expect(folderFor("get_user.v2")).toBe("get_user.v2");
});
