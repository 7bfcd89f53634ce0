import { isFrameworkError } from "../../base/errors/framework-error.ts";
import { orNothing } from "../../base/errors/or-nothing.ts";
import { losesDigits, parseJson } from "../formats/scan-json.ts";
import { pythonToJson } from "./python-literal.ts";
import { type DecimalMark, decimalMarkOf, readNumber } from "./read-number.ts";

/** One thing that a cell could mean. With a `doubt`, it is an error for the schema to take it. */
export interface Reading {
  value: unknown;
  doubt?: { problem: string; fix: string };
}

/** How a column writes numbers and lists. One cell alone often cannot tell. */
export interface ColumnStyle {
  mark: DecimalMark | undefined;
  /** Absent when as many cells have `;` as have `|`. */
  separator: string | undefined;
}

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function columnStyle(texts: string[], delimiter?: string): ColumnStyle {
  const plain = texts.filter((text) => !/^\s*[[{]/.test(text));
  const [semicolons = 0, bars = 0, breaks] = [";", "|", "\n"].map(
    (mark) => plain.filter((text) => text.trim().includes(mark)).length,
  );
  const mark = decimalMarkOf(texts, delimiter);
  if (semicolons + bars === 0) return { mark, separator: breaks ? "\n" : "," };
  return { mark, separator: semicolons === bars ? undefined : semicolons > bars ? ";" : "|" };
}

/** What a cell's text could mean, in the order that the schema is offered them. */
export function* cellReadings(cell: string, style: () => ColumnStyle): Generator<Reading, void> {
  const text = cell.trim();
  if (text === "") {
    for (const value of [undefined, "", null, []]) yield { value };
    return;
  }
  yield { value: cell };
  if (text !== cell) yield { value: text };
  yield* numbers(text, style);
  if (/^(true|yes|y|1|1\.0)$/i.test(text)) yield { value: true };
  if (/^(false|no|n|0|0\.0)$/i.test(text)) yield { value: false };
  if (/^null$/i.test(text)) yield { value: null };
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  // `Date` would roll 30 February over into March.
  if (day && new Date(day).toJSON()?.startsWith(day))
    yield { value: new Date(`${day}T${time}${zone}`) };
  if (/^[[{]/.test(text)) yield json(text);
  else yield list(text, style());
  if (/^[+-]?\d+$/.test(text)) yield { value: BigInt(text) };
}

function* numbers(text: string, style: () => ColumnStyle): Generator<Reading> {
  const [point, comma] = [readNumber(text, "."), readNumber(text, ",")];
  if (point === undefined && comma === undefined) return;
  if (losesDigits(text)) {
    const problem = "has more digits than a number keeps";
    yield { value: point, doubt: { problem, fix: "ask for a string or a bigint in the schema" } };
  } else if (point === undefined || comma === undefined || point === comma) {
    yield { value: point ?? comma };
  } else if (style().mark) {
    yield { value: style().mark === "." ? point : comma };
  } else {
    const doubt = {
      problem: `could be ${point} or ${comma}`,
      fix: "drop the thousands separator, or add a zero to the decimals",
    };
    yield* [point, comma].map((value) => ({ value, doubt }));
  }
}

function list(text: string, { separator }: ColumnStyle): Reading {
  const value = text
    .split(separator ?? /[;|]/)
    .map((item) => item.trim())
    .filter(Boolean);
  if (separator) return { value };
  return {
    value,
    doubt: {
      problem: 'is in a column whose items could be separated by ";" or "|"',
      fix: "write the lists as JSON",
    },
  };
}

function json(text: string): Reading {
  const parse = (json: string): unknown => parseJson("JSON", json, [0, json.length]);
  try {
    return { value: parse(text) };
  } catch (error) {
    if (!isFrameworkError(error)) throw error;
    const value = orNothing(() => parse(pythonToJson(text) ?? ""));
    if (value !== undefined) return { value };
    const problem = `is broken ${error.message.split("\n")[0]}`;
    const doubt = { problem, fix: "write the cell as JSON, with double quotes" };
    return { value: text.startsWith("[") ? [] : {}, doubt };
  }
}
