import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";

const CORPUS = process.env.VITEST_EVALS_CORPUS;

export const corpusPath = (name) => join(CORPUS, name);
export const readCorpus = (name) => JSON.parse(readFileSync(corpusPath(name), "utf8"));

/** A suite that needs the public data sets, which are not part of the repository. */
export function describeCorpus(name, define) {
  if (CORPUS) return describe(name, define);
  console.warn(`Skipped "${name}": set VITEST_EVALS_CORPUS to the folder of public data sets.`);
  return describe(name, (it) => it.skip("needs VITEST_EVALS_CORPUS", () => {}));
}
