import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, it, vi } from "vitest";
import { setMode, useRecordingsDir } from "../../../../e2e/support/recordings-dir.ts";
import { createHarness, toolCalls } from "../entries/harness.ts";
import { executeWithReplay, replayable } from "../entries/replay.ts";

const recordingsDir = useRecordingsDir();

const harness = createHarness({
  name: "app",
  run: async ({ input }) => ({ output: await input() }),
});
function inRun(mode, body) {
  setMode(mode);
  return harness.run(body);
}
const outputIn = async (mode, body) => (await inRun(mode, body)).output;
const paths = () =>
  readdirSync(recordingsDir(), { recursive: true })
    .filter((name) => name.includes("."))
    .map((name) => join(recordingsDir(), name));
const texts = () => paths().map((path) => readFileSync(path, "utf8"));
const counter = (start = 1, config = {}) => replayable("count", async () => start++, config);
const times = (count, call) => async () => {
  const results = [];
  while (results.length < count) results.push(await call());
  return results;
};
const throwing = (error) => replayable("count", () => Promise.reject(error));

describe("modes", () => {
  it.each([
    ["", 2, 1, undefined],
    ["off", 2, 1, undefined],
    [" Auto ", 1, 1, "replayed"],
    ["strict", 1, 1, "replayed"],
    ["record", 2, 2, "recorded"],
  ])("%j over a recording of 1 gives %i and leaves %i", async (mode, output, kept, status) => {
    await inRun("record", counter(1));
    const run = await inRun(mode, counter(2));

    expect(run.output).toBe(output);
    expect(toolCalls(run)[0].metadata?.replay.status).toBe(status);
    expect(JSON.parse(texts()[0]).output).toBe(kept);
  });

  it("auto records what is missing, in the documented shape", async () => {
    const run = await inRun("auto", () =>
      replayable("find", async ({ id }) => ({ id }), { version: "v2" })({ id: 7 }),
    );
    const { cacheKey, recordingPath } = toolCalls(run)[0].metadata.replay;

    expect(paths()).toEqual([join(recordingsDir(), "find", `${cacheKey}.json`)]);
    expect(JSON.parse(readFileSync(recordingPath, "utf8"))).toEqual({
      writtenAt: expect.any(String),
      toolName: "find",
      input: { id: 7 },
      output: { id: 7 },
      metadata: { cacheKey, version: "v2", format: 1 },
    });
  });

  it("only calls through outside a run", async () => {
    setMode("strict");

    expect(replayable("add", (a, b) => a + b)(1, 2)).toBe(3);
  });

  it("executeWithReplay gives the result and the replay state", async () => {
    setMode("auto");
    const call = (replay) =>
      executeWithReplay({ toolName: "t", args: 1, context: 2, execute: (a, b) => a + b, replay });

    expect(await call(undefined)).toStrictEqual({ result: 3 });
    expect(await call(true)).toMatchObject({ result: 3, replay: { status: "recorded" } });
    expect(await call(true)).toMatchObject({ result: 3, replay: { status: "replayed" } });
  });
});

describe("config", () => {
  it("keys on every argument, or on what key returns", async () => {
    const add = replayable("add", async (a, b) => a + b);
    const find = (answer) => replayable("find", async () => answer, { key: async ({ id }) => id });

    expect(await outputIn("auto", async () => [await add(1, 2), await add(1, 3)])).toEqual([3, 4]);
    await inRun("auto", () => find("first")({ id: 1, at: 1 }));
    expect(await outputIn("strict", () => find("second")({ id: 1, at: 2 }))).toBe("first");
  });

  it("sanitizes a copy, and records only what shouldRecord accepts", async () => {
    const sanitize = (recording) => {
      recording.output.email = "hidden";
    };
    const find = replayable("find", async (email) => ({ email }), {
      sanitize,
      shouldRecord: ({ output }) => output.email !== "skip",
    });

    expect(await outputIn("auto", () => Promise.all([find("a"), find("skip")]))).toEqual([
      { email: "a" },
      { email: "skip" },
    ]);
    expect(texts().map((text) => JSON.parse(text).output)).toEqual([{ email: "hidden" }]);
  });

  it("keys on the real secret and stores the placeholder", async () => {
    const login = replayable("login", async ({ password }) => password.length);
    await inRun("auto", async () => [
      await login({ password: "abc" }),
      await login({ password: "abcd" }),
    ]);

    expect(texts().map((text) => JSON.parse(text).input)).toEqual(
      Array(2).fill({ password: "[REDACTED]" }),
    );
  });

  it("reports a config that is wrong or throws, even if the agent swallows it", async () => {
    expect(() => counter(1, { scope: "test" })).toThrow('scope must be "shared" or "case"');
    await expect(
      inRun("auto", () => counter(1, { key: () => null.x })().catch(() => {})),
    ).rejects.toThrow("replay of count: key failed");
    await expect(inRun("auto", counter(1, { sanitize: () => ({}) }))).rejects.toThrow(
      "sanitize must return the whole recording",
    );
  });
});

describe("repeats", () => {
  it.each(["auto", "record"])(
    "go live while %s is recording, then replay in order and stay at the last",
    async (mode) => {
      expect(await outputIn(mode, times(3, counter()))).toEqual([1, 2, 3]);
      expect(await outputIn("strict", times(5, counter(10)))).toEqual([1, 2, 3, 3, 3]);
      expect(await outputIn("auto", times(2, counter(10)))).toEqual([1, 2]);
    },
  );

  it("keep the order in which they started", async () => {
    let wait = 40;
    const slow = replayable("slow", () => {
      wait -= 15;
      return sleep(wait, wait);
    });
    const both = () => Promise.all([slow(), slow()]);

    expect(await outputIn("record", both)).toEqual([25, 10]);
    expect(await outputIn("strict", both)).toEqual([25, 10]);
  });

  it("leave the file's bytes alone when nothing changed, and shrink it when fewer are made", async () => {
    await inRun("record", times(3, counter()));
    const before = texts();
    await sleep(5);
    await inRun("record", times(3, counter()));
    expect(texts()).toEqual(before);

    await inRun("record", times(2, counter()));
    expect(await outputIn("strict", times(3, counter()))).toEqual([1, 2, 2]);
  });
});

describe("errors", () => {
  it("replays a tool's own error", async () => {
    const caught = (tool) => () => tool().catch((error) => error);
    await inRun(
      "record",
      caught(throwing(Object.assign(new TypeError("no such id"), { status: 404 }))),
    );
    const run = await inRun("strict", caught(counter()));

    expect(run.output).toBeInstanceOf(TypeError);
    expect(run.output).toMatchObject({ message: "no such id", status: 404 });
    expect(toolCalls(run)).toMatchObject([
      {
        error: { message: "no such id", type: "TypeError" },
        metadata: { replay: { status: "replayed" } },
      },
    ]);
  });

  it.each([
    new DOMException("stop", "AbortError"),
    new DOMException("slow", "TimeoutError"),
    new TypeError("fetch failed"),
    new Error("lookup", { cause: Object.assign(new Error("x"), { code: "ECONNRESET" }) }),
    Object.assign(new Error("a"), { status: 429 }),
    Object.assign(new Error("b"), { statusCode: 408 }),
    Object.assign(new Error("c"), { response: { status: 503 } }),
    new Error("Request failed with status code 502"),
    new Error("Request failed: 503"),
    new Error("429 Rate limit reached"),
    new Error("Timeout"),
    Object.assign(new Error("d"), { code: 503 }),
    Object.assign(new Error("e"), { $metadata: { httpStatusCode: 503 } }),
  ])("does not record %s, nor let it replace a good recording", async (fault) => {
    await expect(inRun("record", throwing(fault))).rejects.toBe(fault);
    expect(texts()).toEqual([]);

    await inRun("record", times(2, counter()));
    const before = texts();
    await inRun("record", async () => [await counter()(), await throwing(fault)().catch(() => {})]);
    await inRun("record", async () => [
      await throwing(fault)().catch(() => {}),
      await counter(2)(),
    ]);
    expect(texts()).toEqual(before);
  });

  it("explains a miss with the nearest recording", async () => {
    const find = replayable("lookupInvoice", async () => 1);
    await inRun("record", async () => [
      await find({ id: "zzz", all: false }),
      await find({ id: "inv_8", all: true }),
      await find({ id: "other", all: true }),
    ]);

    await expect(
      inRun("strict", () => find({ id: "inv_9", all: true }).catch(() => {})),
    ).rejects.toMatchObject({
      name: "ReplayMissError",
      message: [
        'no recording of lookupInvoice for {"id":"inv_9","all":true}',
        '  nearest    {"id":"inv_8","all":true}  (differs at id)',
        "  to record  run again with VITEST_EVALS_REPLAY_MODE=auto",
      ].join("\n"),
    });
    await inRun("record", counter());
    await expect(inRun("strict", counter(1, { version: 2 }))).rejects.toThrow(
      "differs at the version",
    );
  });

  it("makes a failed write the framework's error, not the tool's", async () => {
    writeFileSync(join(recordingsDir(), "count"), "a file where the folder should be");

    await expect(inRun("record", () => counter()().catch(() => {}))).rejects.toMatchObject({
      name: "RecordingWriteError",
    });
  });
});

describe("a recording that was", () => {
  async function damage(change) {
    await inRun("record", counter());
    writeFileSync(paths()[0], change(texts()[0]));
  }

  it.each([
    ["cut short", (text) => text.slice(0, 40)],
    ["merge conflict markers", (text) => `<<<<<<< HEAD\n${text}=======\n${text}>>>>>>> other\n`],
    ["not a tool recording", () => "[]"],
    ["has format 2", (text) => text.replace('"format": 1', '"format": 2')],
  ])("damaged (%s) is reported and left alone, except by record", async (problem, change) => {
    await damage(change);
    const before = texts();

    await expect(inRun("auto", () => counter()().catch(() => {}))).rejects.toThrow(problem);
    expect(texts()).toEqual(before);
    await inRun("record", counter(5));
    expect(await outputIn("strict", counter())).toBe(5);
  });

  it.each([
    ["a BOM and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ])("saved with %s replays", async (_, change) => {
    await damage(change);

    expect(await outputIn("strict", counter(9))).toBe(1);
  });
});

describe("a tool keeps its kind", () => {
  it.each(["off", "record", "strict"])("as a stream in %s", async (mode) => {
    const steps = [];
    const stream = replayable("stream", async function* () {
      yield 1;
      steps.push("resumed");
      yield 2;
      return "end";
    });
    const read = async () => {
      steps.length = 0;
      const iterator = stream();
      return [await iterator.next(), [...steps], await iterator.next(), await iterator.next()];
    };
    await inRun("record", read);
    const run = await inRun(mode, read);

    expect(run.output).toEqual([
      { value: 1, done: false },
      [],
      { value: 2, done: false },
      { value: "end", done: true },
    ]);
    expect(toolCalls(run)[0].result).toBe(2);
  });

  it("as a stream that is closed, and not recorded, when its reader stops", async () => {
    const closed = vi.fn();
    const stream = replayable("stream", async function* () {
      try {
        yield* [1, 2];
      } finally {
        closed();
      }
    });
    await inRun("record", async () => {
      for await (const _ of stream()) break;
    });

    expect(closed).toHaveBeenCalledOnce();
    expect(texts()).toEqual([]);
  });

  it("as a synchronous function", async () => {
    const double = replayable("double", (n) => n * 2);

    expect(await outputIn("record", () => double(2) + 1)).toBe(5);
    expect(await outputIn("strict", () => double(2) + 1)).toBe(5);
  });
});

it("gives each replay a copy of its own", async () => {
  const list = replayable("list", async () => [1]);
  await inRun("record", list);

  expect(await outputIn("strict", async () => [(await list()).push(2), await list()])).toEqual([
    2,
    [1],
  ]);
});

it("leaves what a replayed tool calls to that tool, so that transcripts agree", async () => {
  const outer = replayable("outer", () => counter()());

  expect(toolCalls(await inRun("record", outer)).map(({ name }) => name)).toEqual(["outer"]);
  expect(paths()).toHaveLength(1);
});

it.each([new Request("https://example.com/1"), { file: new Blob(["a"]) }])(
  "asks for a key when the arguments cannot be read (%#)",
  async (args) => {
    await expect(inRun("auto", () => replayable("send", async () => 1)(args))).rejects.toThrow(
      "give the tool a key",
    );
  },
);

it.each([
  Object.assign(new Error("none"), { name: "NoConnectionFound" }),
  new Error("500 items is too many"),
])("records the tool's own %s", async (error) => {
  await expect(inRun("record", throwing(error))).rejects.toBe(error);

  expect(texts()).toHaveLength(1);
});
