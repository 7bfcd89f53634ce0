import { groupBy } from "../../base/collections/group-by.ts";
import type { OutsideFailure } from "../format.ts";
import type { Results, ResultsFile } from "../types.ts";

/** Takes results together, such as those of shards. A file given twice counts once. */
export function mergeResults(parts: readonly Pick<Results, "files">[]): Results {
  const unique = new Map<string, ResultsFile>();
  for (const file of parts.flatMap((part) => part.files)) {
    // A saved run knows of failures that came after Vitest's JSON of the same run was written.
    if (file.failures.length > (unique.get(file.id)?.failures.length ?? -1))
      unique.set(file.id, file);
  }
  const files = [...unique.values()];
  const repeated = repeatedInShards(files.filter(({ stamp }) => stamp?.caseShards));
  return {
    files,
    cases: files.flatMap((file) => file.cases.filter((each) => !repeated.has(each))),
    failures: [
      ...files.flatMap((file) => file.failures.filter((each) => !repeated.has(each))),
      ...hiddenByOthers(files),
    ],
    warnings: [...new Set(files.flatMap((file) => file.warnings))],
  };
}

/** Alone, such a file reads as "no evals ran". Beside one with cases it would go unnoticed. */
function hiddenByOthers(files: readonly ResultsFile[]): OutsideFailure[] {
  if (files.every(({ failedEmpty }) => failedEmpty)) return [];
  return files
    .filter(({ failedEmpty }) => failedEmpty)
    .map(({ name }) => ({
      kind: "run",
      message: `Vitest failed before any test in ${name}; see its log.`,
    }));
}

/**
 * `VITEST_EVALS_SHARD` splits only the cases of `describeEval`. Other tests run in every shard, and
 * count once: as they ended in the shard where they did worst.
 */
function repeatedInShards(files: readonly ResultsFile[]): Set<object> {
  const rank = ["errored", "failed", "passed", "skipped"];
  const entries = files.flatMap((file) => {
    const unsplit = file.cases
      .filter(({ inShard }) => !inShard)
      .map((each) => ({
        item: each as object,
        name: JSON.stringify([each.project, each.file, each.titles]),
        rank: rank.indexOf(each.outcome),
      }));
    const failures = file.failures.map((each) => ({
      item: each as object,
      name: JSON.stringify(each),
      rank: 0,
    }));
    return [...groupBy([...unsplit, ...failures], ({ name }) => name).values()].flatMap((alike) =>
      alike.map((entry, index) => ({ ...entry, name: `${index} ${entry.name}` })),
    );
  });
  const groups = [...groupBy(entries, ({ name }) => name).values()];
  return new Set(
    groups.flatMap((group) =>
      group
        .sort((a, b) => a.rank - b.rank)
        .slice(1)
        .map(({ item }) => item),
    ),
  );
}
