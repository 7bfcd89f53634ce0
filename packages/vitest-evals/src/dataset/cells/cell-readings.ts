import { isFrameworkError } from "../../base/errors/framework-error.ts";
import { losesDigits, scanJson } from "../formats/scan-json.ts";
import { type DecimalMark, decimalMarkOf, readNumber } from "./read-number.ts";

/** One thing that a cell could mean. With a `doubt`, it is an error for the schema to take it. */
export interface Reading {
  value: unknown;
  doubt?: { problem: string; fix: string };
}

/** How a column writes numbers and lists. One cell alone often cannot tell. */
export interface ColumnStyle {
  mark: DecimalMark | undefined;
  separator: string;
}

const ISO_DATE = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:\d\d)?)?$/;

export function columnStyle(texts: string[], delimiter?: string): ColumnStyle {
  const plain = texts.filter((text) => !/^\s*[[{]/.test(text));
  const used = [";", "|", "\n"].find((mark) => plain.some((text) => text.trim().includes(mark)));
  return { mark: decimalMarkOf(texts, delimiter), separator: used ?? "," };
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
  if (/^(true|yes|y|1)$/i.test(text)) yield { value: true };
  if (/^(false|no|n|0)$/i.test(text)) yield { value: false };
  if (/^null$/i.test(text)) yield { value: null };
  const [, day, time = "00:00", zone = "Z"] = ISO_DATE.exec(text) ?? [];
  // `Date` would roll 30 February over into March.
  if (day && new Date(day).toJSON()?.startsWith(day))
    yield { value: new Date(`${day}T${time}${zone}`) };
  if (/^[[{]/.test(text)) yield json(text);
  else {
    const items = text.split(style().separator).map((item) => item.trim());
    yield { value: items.filter(Boolean) };
  }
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

function json(text: string): Reading {
  try {
    scanJson("JSON", text, [0, text.length]);
    return { value: JSON.parse(text) };
  } catch (error) {
    if (!isFrameworkError(error)) throw error;
    const problem = `is broken ${error.message.split("\n")[0]}`;
    const doubt = { problem, fix: "write the cell as JSON, with double quotes" };
    return { value: text.startsWith("[") ? [] : {}, doubt };
  }
}
