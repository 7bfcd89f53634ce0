import { groupBy } from "../../base/collections/group-by.ts";
import type { Shard } from "../format.ts";
import type { Results, ResultsFile } from "../types.ts";

/** The shards that should be among the files and are not, such as `2/3`. */
export function missingShards(files: readonly ResultsFile[]): string[] {
  const stamps = files.flatMap(({ stamp }) => stamp ?? []);
  const byFiles = gaps(stamps.flatMap(({ shards = [] }) => shards));
  // The two kinds can be combined; each shard of the files then needs every shard of the cases.
  const byCases = [...groupBy(stamps, ({ shards }) => JSON.stringify(shards)).values()].flatMap(
    (group) => gaps(group.flatMap(({ caseShards = [] }) => caseShards)),
  );
  return [...new Set([...byFiles, ...byCases])];
}

function gaps(shards: readonly Shard[]): string[] {
  return [...groupBy(shards, ({ count }) => count)].flatMap(([count, present]) =>
    Array.from({ length: count }, (_, index) => index + 1)
      .filter((index) => !present.some((shard) => shard.index === index))
      .map((index) => `${index}/${count}`),
  );
}

/** Whether results were meant to hold only some of the cases. */
export function isPartial({ files = [] }: Partial<Pick<Results, "files">>): boolean {
  return files.some(({ stamp }) => stamp?.filtered) || missingShards(files).length > 0;
}
