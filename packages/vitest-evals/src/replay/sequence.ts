import { isFrameworkError } from "../base/errors/framework-error.ts";
import { canonicalJson } from "../base/json/canonical-json.ts";
import { definedFields } from "../base/json/records.ts";
import type { JsonObject, JsonValue } from "../base/json/types.ts";
import type { RecordingUse, RepeatCounter, RunScope } from "../harness/run-scope.ts";
import { hashOf } from "./keys.ts";
import { displayPath, writeRecording } from "./store.ts";

/** Something recorded, with how long it took. */
export type Timed<T> = T & { durationMs?: number };

/** A call that was quicker than this counts as instant. */
const INSTANT_MS = 50;

export function timeOf(elapsedMs: number): { durationMs?: number } {
  return elapsedMs < INSTANT_MS ? {} : { durationMs: Math.round(elapsedMs) };
}

/** What the two kinds of recording, of tools and of requests, each tell a sequence. */
export interface RecordingKind<TRecording, TOutcome extends JsonObject = JsonObject> {
  read(path: string): (TRecording & { repeats?: TOutcome[] }) | undefined;
  /** What was asked. */
  callOf(recording: TRecording): JsonValue;
  /** What came of it. A repeat stores only this, and its time. */
  outcomeOf(recording: TRecording | TOutcome): TOutcome;
  toText(file: object): string;
}

/** A recording's file, and the tool that it is of. */
type Target = { path: string; tool?: string };

function noteUse(scope: RunScope, { path, tool }: Target): RecordingUse {
  const use: RecordingUse = {
    path: displayPath(path),
    ...(tool !== undefined && { tool }),
    replayed: 0,
    recorded: 0,
  };
  scope.case.recordings.push(use);
  return use;
}

function entryAt<T>(outcomes: T[], index: number): T {
  return outcomes[Math.min(index, outcomes.length - 1)] as T;
}

/** Serves the repeats of one call in order, then keeps serving the last. */
export class Playback<TOutcome> implements RepeatCounter {
  readonly use: RecordingUse;
  readonly #outcomes: TOutcome[];

  constructor(scope: RunScope, target: Target, outcomes: TOutcome[]) {
    this.use = noteUse(scope, target);
    this.#outcomes = outcomes;
  }

  next(): TOutcome {
    return entryAt(this.#outcomes, this.use.replayed++);
  }

  close(): void {}
}

/** Collects the repeats of one live call and keeps their file up to date. */
export class Recorder<TRecording extends Timed<{ metadata?: JsonObject }>>
  implements RepeatCounter
{
  readonly use: RecordingUse;
  readonly #scope: RunScope;
  readonly #path: string;
  readonly #kind: RecordingKind<TRecording>;
  /** In the order the calls started, which is the order in which they will be replayed. */
  readonly #slots: (TRecording | "pending" | "dropped")[] = [];

  constructor(scope: RunScope, target: Target, kind: RecordingKind<TRecording>) {
    this.use = noteUse(scope, target);
    this.#scope = scope;
    this.#path = target.path;
    this.#kind = kind;
  }

  /** Takes the next place. The function returned fills it, or gives it up when passed nothing. */
  reserve(): (recording: TRecording | undefined) => void {
    const index = this.#slots.push("pending") - 1;
    return (recording) => {
      const isFirst = this.#slots[index] === "pending";
      this.#slots[index] = recording ?? "dropped";
      const firstPending = this.#slots.indexOf("pending");
      if (firstPending < 0 || firstPending > index) {
        this.#save(firstPending < 0 ? this.#slots.length : firstPending, false);
      }
      if (recording && isFirst) this.use.recorded++;
    };
  }

  close(complete: boolean): void {
    const whole = complete && this.#slots.every((slot) => typeof slot === "object");
    try {
      this.#save(this.#slots.length, whole);
    } catch (error) {
      if (!isFrameworkError(error)) throw error;
      this.#scope.addFault(error);
    }
  }

  /**
   * Until the sequence is known to be `whole`, a longer one on disk that starts the same way is
   * left alone: it may be about to be confirmed, or this run may have been cut short.
   */
  #save(count: number, whole: boolean): void {
    const recordings = this.#slots
      .slice(0, count)
      .filter((slot) => typeof slot === "object") as TRecording[];
    const { callOf, outcomeOf } = this.#kind;
    const [first] = recordings;
    if (!first) return;
    const seen = recordings.map(outcomeOf);
    // Replay keeps serving the last entry, so equal entries at the end add nothing.
    const outcomes = [...seen];
    while (outcomes.length > 1 && isSame(outcomes.at(-1), outcomes.at(-2))) outcomes.pop();
    this.use.digest = hashOf(outcomes).slice(0, 12);

    const stored = this.#stored();
    if (stored && isSame(callOf(stored), callOf(first))) {
      const kept = [stored, ...(stored.repeats ?? [])];
      const agrees =
        seen.every((outcome, index) => isSame(outcome, outcomeOf(entryAt(kept, index)))) &&
        tookAsLong(stored.durationMs, first.durationMs);
      // A passing fault has left a gap, so what was seen is less than what is there.
      if (this.#slots.includes("dropped") && seen.length < kept.length) return;
      if (agrees && (!whole || kept.length <= seen.length)) return;
    }
    const { metadata, ...head } = first;
    const repeats = outcomes
      .map((outcome, index) =>
        definedFields({ ...outcome, durationMs: recordings[index]?.durationMs }),
      )
      .slice(1);
    const file = { ...head, ...(repeats.length > 0 && { repeats }), metadata: metadata ?? {} };
    writeRecording(this.#path, this.#kind.toText(file));
  }

  #stored(): ReturnType<RecordingKind<TRecording>["read"]> {
    try {
      return this.#kind.read(this.#path);
    } catch {
      // Only `record` gets here with a corrupt file, and replacing it is what was asked for.
      return undefined;
    }
  }
}

function isSame(a: Parameters<typeof canonicalJson>[0], b: typeof a): boolean {
  return canonicalJson(a) === canonicalJson(b);
}

/** Times always differ a little, which must not change a file. */
function tookAsLong(a = 0, b = 0): boolean {
  return Math.abs(a - b) <= Math.max(1000, a / 2, b / 2);
}
