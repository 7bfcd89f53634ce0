import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { TOOLCHAINS } from "../support/project.ts";
import { typeCheck } from "../support/type-check.ts";

const names = readdirSync(import.meta.dirname).filter((name) => name.endsWith(".test-d.ts"));
const files = Object.fromEntries(
  names.map((name) => [name, readFileSync(join(import.meta.dirname, name), "utf8")]),
);

it.each(TOOLCHAINS)(
  "infers and refuses types as the type tests say, on the %s toolchain",
  async (toolchain) => {
    expect(await typeCheck(files, toolchain)).toEqual({ exitCode: 0, output: "" });
  },
);
