import * as fc from "fast-check";
import measure from "string-width";
import { expect, it } from "vitest";
import { breakLine, stringWidth } from "./text-width.ts";

const texts = fc.string({
  unit: fc.constantFrom(..."ab  返金はー。한Ａ·✓→…é"),
  maxLength: 80,
  size: "max",
});

it("measures text as string-width does, with colours or without", async () => {
  const painted = fc.array(fc.oneof(texts, fc.constantFrom("\x1b[2m", "\x1b[39m")), {
    maxLength: 4,
  });
  await fc.assert(
    fc.property(painted, (parts) => stringWidth(parts.join("")) === measure(parts.join(""))),
    { seed: 1 },
  );
});

it("breaks a line into parts that fit, and loses only spaces", async () => {
  await fc.assert(
    fc.property(texts, fc.integer({ min: 4, max: 30 }), (text, width) => {
      const parts = breakLine(text.trim(), width);
      expect(parts.filter((part) => measure(part) > width)).toEqual([]);
      expect(parts.join("").replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
    }),
    { seed: 1 },
  );
});
