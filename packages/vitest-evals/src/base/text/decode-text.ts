import { closeSync, createReadStream, openSync, readSync, statSync } from "node:fs";

/** The encoding that a file's first bytes show: a byte-order mark, or ASCII padded with zeros. */
export function encodingOf([first, second]: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return "utf-16be";
  return "utf-8";
}

/** A file's text without its byte-order mark. Throws on bytes that the encoding cannot hold. */
export function decodeText(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
}

/** A file's text in pieces. A character that the end of the file cuts is left out. */
export async function* textChunks(path: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const bytes of createReadStream(path, { highWaterMark: 1 << 16 })) {
    decoder ??= new TextDecoder(encodingOf(bytes), { fatal: true });
    yield decoder.decode(bytes, { stream: true });
  }
}

/** The first characters of a file, to tell what it is. Empty when it cannot be read. */
export function peekText(path: string): string {
  const bytes = Buffer.alloc(256);
  let file: number | undefined;
  try {
    // Reading from a pipe would take away what its real reader needs.
    if (!statSync(path).isFile()) return "";
    file = openSync(path, "r");
    const read = bytes.subarray(0, readSync(file, bytes));
    return new TextDecoder(encodingOf(read)).decode(read);
  } catch {
    return "";
  } finally {
    if (file !== undefined) closeSync(file);
  }
}
