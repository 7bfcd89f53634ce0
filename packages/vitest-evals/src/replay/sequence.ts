import type { RecordingUse, RepeatCounter, RunScope } from "../harness/run-scope.ts";
import { canonicalJson } from "../session/canonical-json.ts";
import { isFrameworkError } from "../session/framework-error.ts";
import { hashOf } from "./keys.ts";
import { displayPath, writeRecording } from "./store.ts";
import { outcomeOf, outcomesOf, readToolFile, type ToolFile } from "./tool-file.ts";
import type { RecordedOutcome, ToolRecording } from "./types.ts";

function noteUse(scope: RunScope, path: string, tool: string): RecordingUse {
  const use: RecordingUse = { path: displayPath(path), tool, replayed: 0, recorded: 0 };
  scope.case.recordings.push(use);
  return use;
}

function entryAt(outcomes: RecordedOutcome[], index: number): RecordedOutcome {
  return outcomes[Math.min(index, outcomes.length - 1)] as RecordedOutcome;
}

/** Serves the repeats of one call in order, then keeps serving the last. */
export class Playback implements RepeatCounter {
  readonly use: RecordingUse;
  /** Whether the recorded function gave its result without a promise. */
  readonly direct: boolean;
  readonly #outcomes: RecordedOutcome[];

  constructor(scope: RunScope, path: string, file: ToolFile) {
    this.use = noteUse(scope, path, file.toolName);
    this.direct = file.metadata?.direct === true;
    this.#outcomes = outcomesOf(file);
  }

  next(): RecordedOutcome {
    return entryAt(this.#outcomes, this.use.replayed++);
  }

  close(): void {}
}

/** Collects the repeats of one live call and keeps their file up to date. */
export class Recorder implements RepeatCounter {
  readonly use: RecordingUse;
  readonly #scope: RunScope;
  readonly #path: string;
  /** In the order the calls started, which is the order in which they will be replayed. */
  readonly #slots: (ToolRecording | "pending" | "dropped")[] = [];

  constructor(scope: RunScope, path: string, toolName: string) {
    this.use = noteUse(scope, path, toolName);
    this.#scope = scope;
    this.#path = path;
  }

  /** Takes the next place. The function returned fills it, or gives it up when passed nothing. */
  reserve(): (recording: ToolRecording | undefined) => void {
    const index = this.#slots.push("pending") - 1;
    return (recording) => {
      this.#slots[index] = recording ?? "dropped";
      const firstPending = this.#slots.indexOf("pending");
      if (firstPending < 0 || firstPending > index) {
        this.#save(firstPending < 0 ? this.#slots.length : firstPending, false);
      }
      if (recording) this.use.recorded++;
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
    const recordings = this.#slots.slice(0, count).filter((slot) => typeof slot === "object");
    const [first] = recordings;
    if (!first) return;
    const seen = recordings.map(outcomeOf);
    // Replay keeps serving the last entry, so equal entries at the end add nothing.
    const outcomes = [...seen];
    while (outcomes.length > 1 && isSame(outcomes.at(-1), outcomes.at(-2))) outcomes.pop();
    this.use.digest = hashOf(outcomes).slice(0, 12);

    const stored = this.#stored();
    if (stored && isSame(stored.input, first.input)) {
      const kept = outcomesOf(stored);
      const agrees = seen.every((outcome, index) => isSame(outcome, entryAt(kept, index)));
      // A passing fault has left a gap, so what was seen is less than what is there.
      if (this.#slots.includes("dropped") && seen.length < kept.length) return;
      if (agrees && (!whole || kept.length <= seen.length)) return;
    }
    const { metadata, ...head } = first;
    const repeats = outcomes.length > 1 ? { repeats: outcomes.slice(1) } : {};
    writeRecording(this.#path, { ...head, ...repeats, metadata: metadata ?? {} });
  }

  #stored(): ToolFile | undefined {
    try {
      return readToolFile(this.#path);
    } catch {
      // Only `record` gets here with a corrupt file, and replacing it is what was asked for.
      return undefined;
    }
  }
}

function isSame(a: Parameters<typeof canonicalJson>[0], b: typeof a): boolean {
  return canonicalJson(a) === canonicalJson(b);
}
