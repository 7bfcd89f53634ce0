import type { Cell } from "../types.ts";
import { walkXml } from "./walk-xml.ts";

const DAY = 86_400_000;

/** The formats that a workbook refers to by number alone (ECMA-376 part 1, section 18.8.30). */
function builtIn(id: number): string {
  if ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)) return "h:mm:ss";
  const isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
  return isDate ? "yyyy-mm-dd" : "";
}

/** The number format of each cell style, without its literal text and colours. */
export function numberFormats(styles: string | undefined): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  walkXml(styles, (name, { numFmtId, formatCode }, _, parent) => {
    if (name === "numFmt") custom.set(numFmtId, formatCode);
    if (name !== "xf" || parent !== "cellXfs") return;
    const code = custom.get(numFmtId) ?? builtIn(Number(numFmtId));
    // `[h]`, `[m]` and `[s]` count elapsed time.
    formats.push(
      code.replace(/\[(?:h+|m+|s+)\]/gi, "h").replace(/"[^"]*"|\[[^\]]*\]|[\\_*]./g, ""),
    );
  });
  return formats;
}

/** A stored number as what the sheet shows it to be: a date, a time, a padded code or a number. */
export function formatted(value: number, format: string, startsIn1904: boolean): Cell {
  if (/^00+$/.test(format) && Number.isInteger(value) && value >= 0) {
    return String(value).padStart(format.length, "0");
  }
  // Spreadsheets show 15 digits; what follows is noise from binary arithmetic.
  if (!/[ymdhs]/i.test(format))
    return Number.isInteger(value) ? value : Number(value.toPrecision(15));
  if (/[hs]/i.test(format) && !/[yd]/i.test(format)) {
    const seconds = Math.round(Math.abs(value) * 86_400);
    const parts = [seconds / 3600, (seconds / 60) % 60, seconds % 60];
    return (
      (value < 0 ? "-" : "") +
      parts.map((part) => String(Math.floor(part)).padStart(2, "0")).join(":")
    );
  }
  const epoch = startsIn1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round((value * DAY) / 1000) * 1000).toJSON();
  if (!iso) return value;
  return iso.slice(0, Number.isInteger(value) ? 10 : 19);
}
