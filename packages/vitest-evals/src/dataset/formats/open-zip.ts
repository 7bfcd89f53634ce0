import { inflateRawSync } from "node:zlib";
import { datasetError } from "../dataset-error.ts";
import { MAX_BYTES, MEGABYTE } from "../limits.ts";

/**
 * Gives the text of a zip archive's entries by name (PKWARE APPNOTE, section 4.3). The size limit
 * holds for what is really inflated, whatever sizes the archive declares.
 */
export function openZip(file: string, bytes: Buffer): (name: string) => string | undefined {
  const end = bytes.lastIndexOf("PK\x05\x06", undefined, "latin1");
  const entries = new Map<string, number>();
  let at = bytes.readUInt32LE(end + 16);
  for (let left = bytes.readUInt16LE(end + 10); left > 0; left--) {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    entries.set(bytes.toString("utf8", at + 46, nameEnd).toLowerCase(), at);
    at = nameEnd + bytes.readUInt16LE(at + 30) + bytes.readUInt16LE(at + 32);
  }
  let budget = MAX_BYTES;
  const tooLarge = (): Error => {
    const problem = `the workbook unzips to more than the limit of ${MAX_BYTES / MEGABYTE} MB`;
    return datasetError(file, undefined, problem, "split it, or save the sheet as CSV");
  };
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (entry === undefined) return undefined;
    const local = bytes.readUInt32LE(entry + 42);
    const start = local + 30 + bytes.readUInt16LE(local + 26) + bytes.readUInt16LE(local + 28);
    let data = bytes.subarray(start, start + bytes.readUInt32LE(entry + 20));
    try {
      if (bytes.readUInt16LE(entry + 10))
        data = inflateRawSync(data, { maxOutputLength: budget + 1 });
    } catch (error) {
      throw (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : error;
    }
    budget -= data.length;
    if (budget < 0) throw tooLarge();
    return data.toString("utf8");
  };
}
