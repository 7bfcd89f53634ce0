import * as fc from "fast-check";
import { expect, it } from "vitest";
import { finderOf } from "./escape-regexp.ts";

const unit = fc.constantFrom(..."abA -_]\\^(.\n", "é", "😀");

it("finds a text exactly when `includes` does", async () => {
  const needles = fc.array(fc.string({ unit, minLength: 1, maxLength: 3 }), { maxLength: 4 });
  await fc.assert(
    fc.property(needles, fc.string({ unit, maxLength: 40, size: "max" }), (sought, text) => {
      expect(finderOf(sought).test(text)).toBe(sought.some((needle) => text.includes(needle)));
    }),
    { seed: 1, numRuns: 1000 },
  );
});
