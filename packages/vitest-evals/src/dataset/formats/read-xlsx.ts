import { posix } from "node:path";
import { isFrameworkError } from "../../base/errors/framework-error.ts";
import { datasetError } from "../dataset-error.ts";
import { MAX_CELLS } from "../limits.ts";
import type { Cell, GridRow, Source, Wanted } from "../types.ts";
import { isBlank, keysNamed } from "./find-header.ts";
import { gridToSource } from "./grid-to-source.ts";
import { formatted, numberFormats } from "./number-formats.ts";
import { openZip } from "./open-zip.ts";
import { type Attributes, walkXml } from "./walk-xml.ts";

interface Workbook {
  strings: string[];
  formats: string[];
  startsIn1904: boolean;
  cellsLeft: number;
}

/**
 * Reads the sheet that is named, or the one visible sheet with data whose header names most of the
 * schema's keys. The reader is our own because `exceljs` alone is larger than the install may be,
 * and `read-excel-file` gives a duration as a date in 1899.
 */
export function readXlsx(file: string, bytes: Buffer, { keys, sheet }: Wanted): Source {
  const sheets = readSheets(file, bytes, sheet)
    .filter(({ grid }) => grid.length > 0)
    .map((each) => ({ ...each, fit: Math.max(...keysNamed(each.grid, keys)) }));
  const [best, ...rivals] = sheets.filter(({ fit }) => sheets.every((other) => other.fit <= fit));
  if (best && rivals.length > 0) {
    const problem = `several sheets could hold the rows: ${[best, ...rivals].map(({ name }) => name).join(", ")}`;
    throw datasetError(
      file,
      undefined,
      problem,
      `choose one, as with { sheet: ${JSON.stringify(best.name)} }`,
    );
  }
  return gridToSource(file, best?.grid ?? [], keys);
}

function readSheets(
  file: string,
  bytes: Buffer,
  only: string | undefined,
): { name: string; grid: GridRow[] }[] {
  try {
    const read = openZip(file, bytes);
    const parts = new Map<string | undefined, string>();
    walkXml(read("xl/_rels/workbook.xml.rels"), (_, { Id, Target = "" }) => {
      parts.set(Id, posix.resolve("/xl", Target).slice(1));
    });
    const book: Workbook = {
      strings: sharedStrings(read("xl/sharedStrings.xml")),
      formats: numberFormats(read("xl/styles.xml")),
      startsIn1904: false,
      cellsLeft: MAX_CELLS,
    };
    const sheets: Attributes[] = [];
    walkXml(read("xl/workbook.xml"), (name, attributes) => {
      if (name === "workbookPr") book.startsIn1904 ||= /1|true/.test(attributes.date1904 ?? "");
      if (name === "sheet") sheets.push(attributes);
    });
    if (sheets.length === 0) throw new Error("no sheet");
    const chosen = sheets.filter(({ name, state = "" }) =>
      only ? name === only : !/hidden/i.test(state),
    );
    if (only && chosen.length === 0)
      throw datasetError(
        file,
        undefined,
        `there is no sheet "${only}" among ${sheets.map(({ name }) => name).join(", ")}`,
        "correct the option sheet",
      );
    return chosen.map((sheet) => {
      const id = Object.entries(sheet).find(([name]) => name.endsWith(":id"))?.[1];
      return { name: sheet.name ?? "", grid: readSheet(file, read(parts.get(id) ?? ""), book) };
    });
  } catch (error) {
    if (isFrameworkError(error)) throw error;
    const problem = "this is no xlsx workbook, or it is damaged or protected by a password";
    throw datasetError(file, undefined, problem, "open it and save it again as .xlsx or .csv");
  }
}

function unescapeText(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replace(/\r+\n|\r/g, "\n");
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let runs = "";
  walkXml(xml, (name, _, text, parent) => {
    // `rPh` holds a pronunciation guide, which is not part of the text.
    if (name === "t" && parent !== "rPh") runs += text;
    if (name !== "si") return;
    strings.push(unescapeText(runs));
    runs = "";
  });
  return strings;
}

function columnOf(reference: string): number {
  const letters = [...reference.replace(/\d+$/, "")];
  return letters.reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

function readSheet(file: string, xml: string | undefined, book: Workbook): GridRow[] {
  const rows = new Map<number, Cell[]>();
  let cells: Cell[] = [];
  let [line, column, width] = [0, 0, 0];
  let stored: string | undefined;
  let hasFormula = false;
  const faults = new Map<number, Map<number, string>>();

  const cellValue = ({ t: type, s: style, r: reference = "" }: Attributes): Cell => {
    if (type === "e" || (hasFormula && !stored && type !== "str")) {
      const row = Number(/\d+/.exec(reference)?.[0] ?? line + 1);
      const problem = `the formula in ${reference} has ${stored ? `the error ${stored}` : "no saved result"}`;
      faults.set(row, (faults.get(row) ?? new Map()).set(column - 1, problem));
      return stored || "#N/A";
    }
    if (!stored) return "";
    if (type === "s") return book.strings[Number(stored)] ?? "";
    if (type === "b") return stored === "1" || stored === "true";
    if (type && type !== "n") return unescapeText(stored);
    return formatted(Number(stored), book.formats[Number(style ?? 0)] ?? "", book.startsIn1904);
  };

  walkXml(xml, (name, attributes, text, parent) => {
    if (name === "v" || (name === "t" && parent !== "rPh")) stored = (stored ?? "") + text;
    else if (name === "f") hasFormula = true;
    else if (name === "c") {
      column = attributes.r ? columnOf(attributes.r) : column + 1;
      const value = cellValue(attributes);
      if (!isBlank(value)) cells[column - 1] = value;
      [stored, hasFormula] = [undefined, false];
    } else if (name === "row") {
      line = Number(attributes.r ?? line + 1);
      if (cells.length > 0) rows.set(line, cells);
      width = Math.max(width, cells.length);
      if (rows.size * width > book.cellsLeft) {
        const problem = `the workbook spans more than the limit of ${MAX_CELLS} cells`;
        throw datasetError(
          file,
          { line, column: width },
          problem,
          "delete stray cells, or split it",
        );
      }
      [cells, column] = [[], 0];
    } else if (name === "mergeCell") fillDown(rows, attributes.ref ?? "");
  });
  book.cellsLeft -= rows.size * width;
  return [...rows].map(([line, sparse]) => ({
    line,
    faults: faults.get(line),
    cells: Array.from({ length: width }, (_, index) => sparse[index] ?? ""),
  }));
}

/** A cell merged over several rows is stored in the first alone, but belongs to each. */
function fillDown(rows: Map<number, Cell[]>, range: string): void {
  const [, letters = "", first, last] = /^([A-Z]+)(\d+):[A-Z]+(\d{1,7})$/.exec(range) ?? [];
  const index = columnOf(letters) - 1;
  const value = rows.get(Number(first))?.[index];
  for (let line = Number(first) + 1; value !== undefined && line <= Number(last); line++) {
    const cells = rows.get(line);
    if (cells) cells[index] = value;
  }
}
