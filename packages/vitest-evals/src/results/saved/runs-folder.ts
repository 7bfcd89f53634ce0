import { randomInt } from "node:crypto";
import {
  closeSync,
  existsSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, join, resolve } from "node:path";
import { orNothing } from "../../base/errors/or-nothing.ts";
import { findUp } from "../../base/settings/find-up.ts";

/** From Vitest's root. */
export const RUNS_FOLDER = ".vitest-evals/runs";

const MAX_RUNS = 30;
const MAX_BYTES = 500 * 2 ** 20;
/** Another process may still be writing a run that was touched this recently and has no end. */
const ACTIVE_MS = 60 * 60 * 1000;
const RUN_FILE = /^\d{8}T\d{9}Z-([a-z\d]+)\.jsonl$/;

/** A run in the folder. */
export interface SavedRun {
  id: string;
  path: string;
}

/** A name short enough to type. It has no vowel, so it spells no word and no file's name. */
export function newRunId(): string {
  const letters = "bcdfghjkmnpqrstvwxz";
  return Array.from({ length: 5 }, () => letters[randomInt(letters.length)]).join("");
}

/** The saved runs of one project. Their files are named by time, so they sort by age.
 * Another run may remove a file at any moment, and the folder may not be there or not be ours. */
export class RunsFolder {
  readonly path: string;
  /** It holds the name of the baseline's file. */
  readonly #pointer: string;

  constructor(root: string) {
    this.path = resolve(root, RUNS_FOLDER);
    this.#pointer = join(this.path, "baseline");
  }

  /** That of the project which a folder is in. */
  static around(folder: string): RunsFolder {
    const root = findUp(
      folder,
      (each) => existsSync(join(each, RUNS_FOLDER)) || existsSync(join(each, "package.json")),
    );
    return new RunsFolder(root ?? folder);
  }

  /** Newest first. */
  list(): SavedRun[] {
    const names = orNothing(() => readdirSync(this.path)) ?? [];
    return names
      .sort()
      .reverse()
      .flatMap((name) => {
        const id = RUN_FILE.exec(name)?.[1];
        return id ? { id, path: join(this.path, name) } : [];
      });
  }

  /** The run that `--save-baseline` kept. */
  baseline(): SavedRun | undefined {
    const name = orNothing(() => readFileSync(this.#pointer, "utf8").trim());
    return this.list().find(({ path }) => basename(path) === name);
  }

  keepAsBaseline(path: string): void {
    const temporary = `${this.#pointer}.${process.pid}.tmp`;
    writeFileSync(temporary, `${basename(path)}\n`);
    renameSync(temporary, this.#pointer);
  }

  /** The path of a run given by its short name. Anything else is left as it is. */
  pathOf(name: string): string {
    return (!existsSync(name) && this.list().find(({ id }) => id === name)?.path) || name;
  }

  newPath(id: string, startTime: number): string {
    return join(
      this.path,
      `${new Date(startTime).toISOString().replace(/[-:.]/g, "")}-${id}.jsonl`,
    );
  }

  /** Makes the folder, which ignores itself in git. */
  create(): void {
    mkdirSync(this.path, { recursive: true });
    const ignore = join(this.path, ".gitignore");
    if (!statSync(ignore, { throwIfNoEntry: false })?.size) writeFileSync(ignore, "*\n");
  }

  /** Removes the oldest runs past the limits, but for the baseline and the `spared` paths. */
  prune(spared: readonly string[]): void {
    const kept = new Set([...spared, this.baseline()?.path]);
    let bytes = 0;
    for (const [index, { path }] of this.list().entries()) {
      orNothing(() => {
        const { size, mtimeMs } = statSync(path);
        bytes += size;
        if (kept.has(path) || (index < MAX_RUNS && bytes <= MAX_BYTES)) return;
        if (Date.now() - mtimeMs > ACTIVE_MS || hasEnd(path, size)) rmSync(path);
      });
    }
  }
}

function hasEnd(path: string, size: number): boolean {
  const tail = Buffer.alloc(Math.min(size, 32));
  const file = openSync(path, "r");
  readSync(file, tail, 0, tail.length, size - tail.length);
  closeSync(file);
  return /"exitCode":\d+}\n$/.test(tail.toString());
}
