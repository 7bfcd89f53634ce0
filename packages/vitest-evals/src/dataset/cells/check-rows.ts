import type { StandardSchemaV1 } from "@standard-schema/spec";
import { childPath } from "../../base/json/json-path.ts";
import { isRecord, setField } from "../../base/json/records.ts";
import { editDistance } from "../../base/text/edit-distance.ts";
import { preview } from "../../base/text/preview.ts";
import { datasetError } from "../dataset-error.ts";
import type { Path, Source } from "../types.ts";
import { type ColumnStyle, cellReadings, columnStyle, type Reading } from "./cell-readings.ts";
import { type Alternatives, fitRow, type Misfit, valueAt } from "./fit-row.ts";
import { lenientReading, uncoerced } from "./lenient-reading.ts";
import { foldName, keyMatcher } from "./match-keys.ts";
import type { Fields } from "./schema-fields.ts";

/** The rows of a file as the schema gives them back. */
export async function checkRows(
  source: Source,
  schema: StandardSchemaV1,
  fields: Fields,
): Promise<unknown[]> {
  const keyOf = keyMatcher([...fields.keys()]);
  refuseMisspelt(source, [...fields.keys()]);
  const styles = new Map<PropertyKey, ColumnStyle>();
  const styleOf = (name: PropertyKey): ColumnStyle => {
    const known = styles.get(name);
    if (known) return known;
    const texts = source.rows
      .map((row) => valueAt(row, [name]))
      .filter((cell) => typeof cell === "string");
    const style = columnStyle(texts, source.table?.delimiter);
    styles.set(name, style);
    return style;
  };

  const checked: unknown[] = [];
  for (const [index, original] of source.rows.entries()) {
    const names = new Map<PropertyKey, string>();
    const inFile = (path: Path): Path =>
      path.map((key, depth) => (depth ? key : (names.get(key) ?? key)));
    const pending = new Map<PropertyKey, Iterator<Reading, void>>();
    const row: Record<string, unknown> = {};

    for (const [name, cell] of isRecord(original) ? Object.entries(original) : []) {
      // Beside a name that is exactly the key, one that is only alike stays itself.
      const alike = keyOf(name) ?? name;
      const key = Object.hasOwn(original as object, alike) ? name : alike;
      if (names.has(key)) {
        const problem = `both "${names.get(key)}" and "${name}" match the key "${key}"`;
        throw datasetError(source.file, source.locate(index, [name]), problem, "rename one");
      }
      names.set(key, name);
      const lenient = fields.get(key);
      if (!source.table || typeof cell !== "string") {
        setField(
          row,
          key,
          lenient ? uncoerced(cell, lenient, () => source.spelling?.(index, [name])) : cell,
        );
        continue;
      }
      const readings = cellReadings(cell, () => styleOf(name));
      const first = lenient
        ? lenientReading(cell, lenient, () => styleOf(name))
        : readings.next().value;
      if (!first || first.doubt) {
        throw misfitError(source, index, {
          path: [name],
          message: `expected a ${lenient?.types.at(-1)}`,
          doubt: first?.doubt,
        });
      }
      pending.set(key, lenient ? [].values() : readings);
      if (first.value !== undefined) setField(row, key, first.value);
    }

    const alternatives: Alternatives = (path, value) => {
      const [name = ""] = inFile(path);
      const cell = path.length === 1 ? pending.get(path[0] as PropertyKey) : undefined;
      if (cell) return cell;
      // Data frames write a missing value as null.
      if (value === null && path.length === 1) return [{ value: undefined }].values();
      const isGuessed = typeof value === "number" || typeof value === "boolean";
      const text = isGuessed ? source.spelling?.(index, inFile(path)) : value;
      if (typeof text !== "string") return undefined;
      if (!source.table) return isGuessed ? [{ value: text }].values() : undefined;
      if (isGuessed) return cellReadings(text, () => ({ mark: ".", separator: ";" }));
      const readings = [...cellReadings(text, () => styleOf(name))];
      // An item is not split again, or a recursive schema would never run out of readings.
      return readings.filter((reading) => !Array.isArray(reading.value)).values();
    };

    const result = await fitRow(schema, isRecord(original) ? row : original, alternatives);
    if ("value" in result) checked.push(result.value);
    else throw misfitError(source, index, { ...result.misfit, path: inFile(result.misfit.path) });
  }
  return checked;
}

/** A column that is a slip away from a key which has none would be dropped if the key is optional. */
function refuseMisspelt(source: Source, keys: string[]): void {
  const keyOf = keyMatcher(keys);
  const names = new Set(source.rows.flatMap((row) => (isRecord(row) ? Object.keys(row) : [])));
  const absent = keys.filter(
    (key) => key.length > 4 && ![...names].some((name) => keyOf(name) === key),
  );
  for (const name of names) {
    const meant =
      !keyOf(name) && absent.find((key) => editDistance(foldName(name), foldName(key)) === 1);
    if (!meant) continue;
    const at = source.locate(
      source.rows.findIndex((row) => isRecord(row) && name in row),
      [name],
    );
    throw datasetError(
      source.file,
      at,
      `"${name}" may be a misspelling of "${meant}"`,
      "correct it, or add it to the schema",
    );
  }
}

function misfitError(source: Source, index: number, { path, message, doubt }: Misfit): Error {
  const row = source.rows[index];
  const at = source.locate(index, path);
  const [name] = path;
  if (typeof name === "string" && isRecord(row) && !Object.hasOwn(row, name)) {
    const names = Object.keys(row);
    const problem = `no ${source.table ? "column" : "key"} matches "${name}" among ${preview(names)}`;
    const fix = "add it, correct its spelling, or make it optional in the schema";
    return datasetError(source.file, at, problem, fix);
  }
  const label = path.reduce(childPath, "") || "the row";
  const value = preview(valueAt(row, source.table ? path.slice(0, 1) : path));
  if (doubt) return datasetError(source.file, at, `${label}: ${value} ${doubt.problem}`, doubt.fix);
  return datasetError(
    source.file,
    at,
    `${label}: ${message} (found ${value})`,
    "correct the value, or change the schema",
  );
}
