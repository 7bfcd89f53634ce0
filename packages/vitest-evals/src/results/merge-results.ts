import type { Results, ResultsFile } from "./types.ts";

/** Takes results together, such as those of shards. A file given twice counts once. */
export function mergeResults(parts: readonly Pick<Results, "files">[]): Results {
  const unique = new Map<string, ResultsFile>();
  for (const file of parts.flatMap((part) => part.files)) {
    if (!unique.has(file.id)) unique.set(file.id, file);
  }
  const files = [...unique.values()];
  return {
    files,
    cases: files.flatMap((file) => file.cases),
    failures: files.flatMap((file) => file.failures),
    warnings: files.flatMap((file) => file.warnings),
  };
}
