import type { JsonValue } from "../json/types.ts";

/** A tester of `expect.addEqualityTesters`. */
export type EqualityTester = (
  this: object,
  a: unknown,
  b: unknown,
  testers: EqualityTester[],
) => boolean | undefined;

/** What lower folders need from those that they may not import. */
export interface Host {
  /** Where relative paths start. With `projects` or `--root` it is not the working directory. */
  projectRoot(): string;
  /** Has the running test file run again when a file changes. */
  watchFile(path: string): Promise<void>;
  equalityTesters(): EqualityTester[];
  /** A copy of a value without its secrets. */
  redact(value: JsonValue): JsonValue;
}

/** `entries/wire.ts` fills it in before any public code can run. */
export const host = {} as Host;
