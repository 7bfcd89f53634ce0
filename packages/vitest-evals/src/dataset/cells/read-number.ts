export type DecimalMark = "." | ",";

const SPELLINGS: Record<DecimalMark, RegExp> = {
  ".": /^[+-]?(?=\.?\d)(\d*|[1-9]\d{0,2}([,'’\s]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  ",": /^[+-]?(\d+|[1-9]\d{0,2}([.'’\s]\d{3})+)(,\d+)?(e[+-]?\d+)?$/i,
};

/** The number that a text spells with this decimal mark, if it spells one. */
export function readNumber(text: string, mark: DecimalMark): number | undefined {
  const signed = text.trim().replace("−", "-");
  if (!SPELLINGS[mark].test(signed)) return undefined;
  const digits = signed.replace(mark === "." ? /[,'’\s]/g : /[.'’\s]/g, "");
  return Number(digits.replace(",", "."));
}

/** The decimal mark that a column's cells show, or that its file's separator implies. */
export function decimalMarkOf(texts: string[], delimiter?: string): DecimalMark | undefined {
  const shows = (mark: DecimalMark, other: DecimalMark): boolean =>
    texts.some(
      (text) => readNumber(text, mark) !== undefined && readNumber(text, other) === undefined,
    );
  const [point, comma] = [shows(".", ","), shows(",", ".")];
  if (point !== comma) return point ? "." : ",";
  const hasComma = texts.some((text) => text.includes(","));
  return point || hasComma || delimiter === ";" ? undefined : ".";
}
