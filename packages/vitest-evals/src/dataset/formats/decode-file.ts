import { isUtf8 } from "node:buffer";
import { decodeText, encodingOf } from "../../base/text/decode-text.ts";
import { datasetError, positionAt } from "../dataset-error.ts";

// Bytes 0x80 to 0x9f. Some versions of Node decode Windows-1252 as Latin-1, which lacks them.
const WINDOWS_1252 = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

// Unassigned bytes, UTF-8 sequences, or more accented letters in a row than Western words have.
const NOT_WINDOWS_1252 =
  /[\x81\x8d\x8f\x90\x9d]|[\xc2\xc3][\x80-\xbf]|[\xe2-\xef][\x80-\xbf]{2}|[\x80-\xff]{5}|[\xc0-\xff]{4}/;

const FIX = 'save the file as UTF-8 (in Excel, "CSV UTF-8")';

/** The text of a file in UTF-8, UTF-16 or Windows-1252. */
export function decodeFile(file: string, bytes: Buffer): string {
  if (/^(504b0304|d0cf11e0)/.test(bytes.toString("hex", 0, 4))) {
    throw datasetError(file, undefined, "this is a workbook, not text", "save it as .xlsx");
  }
  const isLegacy = encodingOf(bytes) === "utf-8" && !isUtf8(bytes);
  const text = isLegacy ? decodeWindows1252(file, bytes) : decodeUnicode(file, bytes);
  const zero = text.indexOf("\0");
  if (zero < 0) return text;
  const problem = "a zero byte shows that this is binary data or an unknown encoding";
  throw datasetError(file, positionAt(text, zero), problem, FIX);
}

function decodeUnicode(file: string, bytes: Buffer): string {
  try {
    return decodeText(bytes);
  } catch {
    const text = new TextDecoder(encodingOf(bytes)).decode(bytes);
    throw datasetError(file, positionAt(text, text.indexOf("\ufffd")), "broken UTF-16", FIX);
  }
}

function decodeWindows1252(file: string, bytes: Buffer): string {
  const text = bytes.toString("latin1");
  if (NOT_WINDOWS_1252.test(text)) {
    const lossy = bytes.toString("utf8");
    const problem = "the encoding is mixed, or none of UTF-8, UTF-16 and Windows-1252";
    throw datasetError(file, positionAt(lossy, lossy.indexOf("\ufffd")), problem, FIX);
  }
  return text.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}
