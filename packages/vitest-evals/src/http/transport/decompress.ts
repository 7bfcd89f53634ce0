import * as zlib from "node:zlib";
import { orNothing } from "../../base/errors/or-nothing.ts";
import type { HeaderMap } from "./undici.ts";

/** A body without its content encoding. It may be the start of one. Nothing, if it is garbled. */
export function decompress(headers: HeaderMap, bytes: Buffer): Buffer | undefined {
  const codings = String(headers["content-encoding"] ?? "")
    .toLowerCase()
    .split(/\s*,\s*/);
  return orNothing(() =>
    codings.reduceRight((body, coding) => {
      if (body.length === 0) return body;
      if (/gzip|deflate/.test(coding))
        return zlib.unzipSync(body, { finishFlush: zlib.constants.Z_SYNC_FLUSH });
      if (coding === "br")
        return zlib.brotliDecompressSync(body, {
          finishFlush: zlib.constants.BROTLI_OPERATION_FLUSH,
        });
      return coding === "zstd" ? zlib.zstdDecompressSync(body) : body;
    }, bytes),
  );
}
