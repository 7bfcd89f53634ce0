import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { typeCheck } from "../support/type-check.ts";

const names = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".test-d.ts"));
const files = Object.fromEntries(
  names.map((name) => [name, readFileSync(join(import.meta.dirname, name), "utf8")]),
);

// Only `ai` is installed in both of its major versions.
const { "other-sdks.test-d.ts": _, ...portable } = files;

it.each([
  ["current", files],
  ["previous", portable],
])(
  "infers and refuses types as the type tests say, on the %s toolchain",
  async (toolchain, checked) => {
    expect(await typeCheck(checked, toolchain)).toEqual({ exitCode: 0, output: "" });
  },
);
