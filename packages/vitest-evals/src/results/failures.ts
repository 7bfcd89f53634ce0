import type { Failure, Outcome } from "./format.ts";

export function outcomeOfFailures(failures: readonly Failure[]): Outcome {
  if (failures.length === 0) return "passed";
  const isVerdict = ({ kind }: Failure): boolean => kind === "assertion" || kind === "score";
  return failures.every(isVerdict) ? "failed" : "errored";
}

/** The line at which a stack trace passes through a file. */
export function lineInStack(stack: string | undefined, file: string): number | undefined {
  const frame = stack
    ?.split("\n")
    .find((line) => /^\s+at /.test(line) && line.includes(`${file}:`));
  const line = frame && /:(\d+):\d+\)?$/.exec(frame.trimEnd())?.[1];
  return line ? Number(line) : undefined;
}

/** The name, message and line of an error that Vitest's JSON gives as a stack trace. */
export function parseStack(stack: string, file: string): Omit<Failure, "kind"> {
  const head = (stack.split(/\n[ \t]+at /, 1)[0] ?? "").trimEnd();
  const [, name, message] = /^(\w*(?:Error|Exception))(?: \[\w+\])?: ([\s\S]*)$/.exec(head) ?? [];
  return { name, message: message ?? head, line: lineInStack(stack, file) };
}

const OWN_CODE = /[\\/]node_modules[\\/]|[\\/](?:vitest-evals|harness-[\w-]+)[\\/]dist[\\/]/;

/** Where in the app an error arose: the frames above the test file that are not a library's. */
export function appFrames(
  stack: string | undefined,
  root: string,
  testFile?: string,
): string[] | undefined {
  const frames: string[] = [];
  for (const [, path = "", line] of (stack ?? "").matchAll(
    /^[ \t]+at (?=.{1,1000}$)(?:.* \(|async )?(?:file:\/\/)?(.+):(\d+):\d+\)?$/gm,
  )) {
    if (path === testFile || frames.length === 3) break;
    if (path.startsWith("node:") || OWN_CODE.test(path)) continue;
    frames.push(`${path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path}:${line}`);
  }
  return frames.length > 0 ? frames : undefined;
}
