const MINUS = "[-−–]";

// All that hangs together is taken, so that "1,5", "2^3" or "√2" is unreadable rather than 5, 3 or
// 2. A dash after a digit or a letter joins a range or an id, except in scripts without spaces,
// which have no letter case either.
const IN_TEXT = new RegExp(
  String.raw`(?:[√±]|\\(?:sqrt|overline|pm) ?\{?|\}\{|(?:(?<![\p{LC}\d])${MINUS}|(?<!\d)−)\p{Sc}?)?(?:(?<![\p{LC}\d.])\.)?\d+(?:(?:[.,/:'’百千万亿]|\^\{?-?)\d+|[ \u00a0\u202f]\d{3}(?!\d)){0,20}(?:e[-+]?\d+)?(?:\}\{|\\pi|[百千万亿π¼-¾⅐-⅞²³¹⁰⁴-⁹])?`,
  "giu",
);
const DIGITS = String.raw`(?:(?:\d{1,3}(?:[,\s]\d{3})+|\d+)(?:\.\d+)?|\.\d+)(?:e[-+]?\d+)?`;
const WHOLE = new RegExp(
  String.raw`^(?:(${MINUS})|\+)?\p{Sc}?\s*(${DIGITS})(?:/([1-9]\d*))?\s*[%.]?$`,
  "iu",
);
const FRACTION =
  /(?:(?<!\d)(\d{1,15}) ?)?\\[dt]?frac ?(?:\{(-?\d{1,15})\}|(\d))(?:\{(\d{1,15})\}|(\d))/g;

/** The number that all of a value spells, if it spells one. */
export function toNumber(value: unknown): number | undefined {
  if (typeof value === "number") return Number.isFinite(value) ? value : undefined;
  const [, minus, digits, divisor = 1] =
    (typeof value === "string" && WHOLE.exec(plainMath(value).trim())) || [];
  const plain = digits?.replace(/[,\s]/g, "");
  // Past 2^53, different whole numbers would be read as the same.
  if (!plain || (/^\d+$/.test(plain) && !Number.isSafeInteger(Number(plain)))) return undefined;
  return toNumber(((minus ? -1 : 1) * Number(plain)) / Number(divisor));
}

/** The last number of a text, or of its last `\boxed{…}`, as it is written. */
export function lastNumber(text: string): string | undefined {
  const box = lastBox(text);
  if (box === undefined) return plainMath(text).match(IN_TEXT)?.at(-1);
  // An expression or a list in a box is no number.
  const result = plainMath(box.slice(box.lastIndexOf("=") + 1));
  const [only, another] = result.match(IN_TEXT) ?? [];
  return another || /\w ?[-+] ?\w|\d!/.test(result.replace(/\de[-+]/gi, "")) ? result : only;
}

function lastBox(text: string): string | undefined {
  const start = text.lastIndexOf("\\boxed{");
  for (let [at, depth] = [start, 0]; start >= 0 && at < text.length; at++) {
    if (text[at] === "{") depth++;
    if (text[at] === "}" && --depth === 0) return text.slice(start, at);
  }
  return undefined;
}

/** Spells the numbers of LaTeX and of other scripts in plain characters. */
function plainMath(text: string): string {
  return (
    text
      .replace(/(?!\d)\p{Nd}/gu, asciiDigit)
      .replace(/－|(?<=\d)．(?=\d)/g, (mark) => mark.normalize("NFKC"))
      .replace(/\{([,.])\}|\\([$%])|\\!/g, "$1$2")
      .replace(/\\[,;: ]/g, " ")
      .replaceAll("**", "")
      .replaceAll("٫", ".")
      .replaceAll("٬", ",")
      .replace(/(?:负|\bnegative |(?<== )- )(?=\d)/gi, "−")
      .replace(/(?<![\d.,])(\d{1,15}) (\d)\/(\d{1,2})(?![\d/])/g, "$1\\frac{$2}{$3}")
      // The power of a unit or of degrees is no part of the number.
      .replace(/(?<=\p{L}\}?)\^\{?\d\}?|\^\{?\\circ\}?/gu, "")
      .replace(FRACTION, (_, whole = 0, above, digitAbove, below, digitBelow) => {
        const divisor = Number(below ?? digitBelow);
        return `${Number(whole) * divisor + Number(above ?? digitAbove)}/${divisor}`;
      })
  );
}

/** Unicode has each script's digits in a row, from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}
