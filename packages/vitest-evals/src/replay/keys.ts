import { createHash } from "node:crypto";
import { canonicalJson } from "../base/json/canonical-json.ts";
import type { JsonValue } from "../base/json/types.ts";

/** The hex SHA-256 of a value's canonical JSON. */
export function hashOf(value: JsonValue): string {
  return createHash("sha256").update(canonicalJson(value)).digest("hex");
}

const PORTABLE = /^[\w-](?:[\w.-]{0,98}[\w-])?$/;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)/i;

/** A folder name that works on every file system and that no other name shares. */
export function folderFor(name: string): string {
  if (PORTABLE.test(name) && !RESERVED_ON_WINDOWS.test(name)) return name;
  // No portable name has a "+", so this cannot be another tool's folder.
  return `${name.replace(/[^\w-]+/g, "_").slice(0, 60)}+${hashOf(name).slice(0, 12)}`;
}
