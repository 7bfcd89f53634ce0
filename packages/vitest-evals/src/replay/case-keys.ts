import { isRecord } from "../base/json/records.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import type { CaseId, CaseScope } from "../harness/run-scope.ts";
import { redactorFor } from "../redact/redact.ts";
import { hashOf } from "./keys.ts";

/** How a case is named in the keys of the recordings that are its own. */
export interface CaseKeys {
  /** For new recordings. Cases with one title are told apart by their input. */
  own: JsonObject;
  /** As it was named before it had a twin, or while it had one. */
  other: JsonObject;
  /** As format 1 named it, by its position among those of its title. */
  positional: JsonObject;
  /** What a recording says of its case: always with the input, which vouches for `other`. */
  stored: JsonObject;
}

/** The position of the first case seen with each title and input. */
const firstTwins = new Map<string, number>();

export function caseKeysOf({ id, trial, input, sharesTitle }: CaseScope): CaseKeys {
  const { duplicate = 0, ...name } = id ?? ({} as Partial<CaseId>);
  const plain = { ...name, trial };
  const digest = hashOf(redactorFor(process.env).value(input ?? null)).slice(0, 12);
  const twin = JSON.stringify([name, digest]);
  if (sharesTitle && !firstTwins.has(twin)) firstTwins.set(twin, duplicate);
  // Only their position tells apart cases with one title and one input.
  const isLater = (firstTwins.get(twin) ?? duplicate) !== duplicate;
  const stored = { ...plain, input: digest, ...(isLater && { duplicate }) };
  return {
    own: sharesTitle ? stored : plain,
    other: sharesTitle ? plain : stored,
    positional: { ...id, trial },
    stored,
  };
}

/** The input of the case that made a recording, if the recording says. */
export function inputOf(file: { metadata?: JsonObject }): JsonValue | undefined {
  const owner = file.metadata?.case;
  return isRecord(owner) ? owner.input : undefined;
}
