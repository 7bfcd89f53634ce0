import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { groupBy } from "../../base/collections/group-by.ts";
import { orNothing } from "../../base/errors/or-nothing.ts";
import { canonicalJson } from "../../base/json/canonical-json.ts";
import { isRecord } from "../../base/json/records.ts";
import type { JsonObject } from "../../base/json/types.ts";
import { recordingsDir } from "../../replay/settings.ts";
import { listRecordings } from "../../replay/store.ts";
import { HTTP_FOLDER, readHttpFile } from "./http-file.ts";

/** The recordings of each test file, by the recordings directory. Under `strict` they do not change. */
const indexes = new Map<
  string,
  Map<unknown, { path: string; owner: JsonObject; format: unknown }[]>
>();

/**
 * The recording of a request that exactly one case of a file has made, such as a token that the app
 * fetches once. `keyFor` gives the key that the request would have for a case, in a format.
 */
export function recordingOfAnotherCase(
  asker: JsonObject,
  keyFor: (owner: JsonObject, format: unknown) => string,
): { path: string; title: string } | undefined {
  const found = (indexOf(join(recordingsDir(), HTTP_FOLDER)).get(asker.file) ?? []).filter(
    ({ path, owner, format }) => {
      const { input: _, ...plain } = owner;
      return [owner, plain].some((each) => basename(path) === `${keyFor(each, format)}.json`);
    },
  );
  const caseOf = (owner: JsonObject): string => canonicalJson({ ...owner, trial: 0 });
  const cases = groupBy(found, ({ owner }) => caseOf(owner));
  const [first] = found;
  // Another trial of the same case would count one answer as two.
  return cases.size === 1 && first && !cases.has(caseOf(asker))
    ? { path: first.path, title: String([first.owner.titles].flat().at(-1)) }
    : undefined;
}

function indexOf(directory: string): NonNullable<ReturnType<typeof indexes.get>> {
  const known = indexes.get(directory);
  if (known) return known;
  const paths = (orNothing(() => readdirSync(directory)) ?? []).flatMap((name) =>
    listRecordings(join(directory, name)),
  );
  const entries = paths.flatMap((path) => {
    const { case: owner, format } = orNothing(() => readHttpFile(path))?.metadata ?? {};
    return isRecord(owner) ? { path, owner, format } : [];
  });
  const index = groupBy(entries, ({ owner }): unknown => owner.file);
  indexes.set(directory, index);
  return index;
}
