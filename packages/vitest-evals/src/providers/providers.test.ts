import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { redactorFor } from "../redact/redact.ts";
import { modelCallOf, readResponse } from "./model-call.ts";
import { countsIn, usagePartsIn, withOwnSpelling } from "./usage.ts";
import { parseBody, payloadsOf } from "./wire/body.ts";
import { encodeFrame } from "./wire/frames.ts";
import { redactBody } from "./wire/redact-body.ts";

const SEEDED = { seed: 18, numRuns: 300 };
const PATHS = [
  "/chat/completions",
  "/responses",
  "/messages",
  "/models/m:generateContent",
  "/model/m/converse",
  "/api/chat",
  "/embeddings",
];
const callTo = (path, more) =>
  modelCallOf("POST", path, { model: "m", messages: [], contents: [], input: [], ...more });
const events = (list) => list.map((each) => `data: ${JSON.stringify(each)}\n\n`).join("");

/** Each API's content type, and its stream for some pieces of text. */
const STREAMS = {
  "/chat/completions": [
    "text/event-stream",
    (pieces) => events(pieces.map((content) => ({ choices: [{ index: 0, delta: { content } }] }))),
  ],
  "/messages": [
    "text/event-stream",
    (pieces) =>
      events([
        { type: "content_block_start", index: 1, content_block: { type: "text", text: "" } },
        ...pieces.map((text) => ({ type: "content_block_delta", index: 1, delta: { text } })),
      ]),
  ],
  "/models/m:generateContent": [
    "text/event-stream",
    (pieces) =>
      events(
        pieces.map((text) => ({ candidates: [{ content: { parts: [{ text }] } }] })),
      ).replaceAll("\n", "\r\n"),
  ],
  "/api/chat": [
    "application/x-ndjson",
    (pieces) => pieces.map((content) => `${JSON.stringify({ message: { content } })}\n`).join(""),
  ],
  "/model/m/converse": [
    "application/vnd.amazon.eventstream",
    (pieces) =>
      Buffer.concat(
        pieces.map((text) =>
          encodeFrame({
            headers: { ":event-type": "contentBlockDelta" },
            body: JSON.stringify({ contentBlockIndex: 0, delta: { text } }),
          }),
        ),
      ),
  ],
};
function read(path, type, bytes) {
  const { payloads, isStream } = payloadsOf(parseBody(type, Buffer.from(bytes)));
  return readResponse(callTo(path), 200, payloads, isStream);
}

describe.each(Object.entries(STREAMS))("a stream of %s", (path, [type, streamOf]) => {
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 90 }));
  const piecesOf = (text, at) =>
    [0, ...at.sort((a, b) => a - b)]
      .map((start, index, all) => text.slice(start, all[index + 1]))
      .filter(Boolean);

  it("loses a secret however it is cut, and still reads", async () => {
    const redactor = redactorFor({ A_SECRET: 'a "quoted" secret' });
    const text = `Use a "quoted" secret, sk-${"A1".repeat(10)} or {"password": "hush"}. Next password:`;
    await fc.assert(
      fc.property(cuts, (at) => {
        const redacted = Buffer.concat(
          redactBody(parseBody(type, Buffer.from(streamOf(piecesOf(text, at)))), redactor),
        );
        expect(read(path, type, redacted).events[0].content).toBe(
          'Use [REDACTED], [REDACTED] or {"password": "[REDACTED]"}. Next password:',
        );
      }),
      SEEDED,
    );
  });

  it("is read without an exception when it is cut or garbled", async () => {
    const whole = Buffer.from(streamOf(["Hé", "llo"]));
    await fc.assert(
      fc.property(
        fc.nat(whole.length),
        fc.uint8Array({ maxLength: 4 }),
        fc.boolean(),
        (at, noise, isCut) => {
          const bytes = Buffer.concat([
            whole.subarray(0, at),
            noise,
            whole.subarray(isCut ? whole.length : at),
          ]);
          expect(read(path, type, bytes).stop).toBeUndefined();
        },
      ),
      SEEDED,
    );
  });
});

it("reads any JSON under the names that it knows without an exception", async () => {
  const key = fc.constantFrom(
    ..."choices message delta content tool_calls function name type role parts candidates output usage error code text item response toolUse index functionCall messages input iterations".split(
      " ",
    ),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 6 },
      fc.constantFrom(
        null,
        1,
        "",
        "assistant",
        "tool_use",
        "message_start",
        "function_call",
        "content_block_delta",
      ),
      fc.array(tie("value"), { maxLength: 2 }),
      fc.dictionary(key, tie("value"), { maxKeys: 4 }),
    ),
  }));
  const payload = fc.dictionary(key, value).map((each) => JSON.parse(JSON.stringify(each)));
  await fc.assert(
    fc.property(
      fc.constantFrom(...PATHS),
      fc.array(payload, { maxLength: 3 }),
      fc.boolean(),
      (path, payloads, isStream) => {
        const call = callTo(path);
        expect(
          [
            readResponse(call, 200, payloads, isStream).events,
            call.api.prompt(payloads[0] ?? {}),
          ].every(Array.isArray),
        ).toBe(true);
      },
    ),
    { ...SEEDED, numRuns: 2000 },
  );
});

it("does not take an app's own chat endpoint for a model", () => {
  expect(["/api/chat", "/messages"].map((path) => callTo(path, { model: undefined }))).toEqual([
    undefined,
    undefined,
  ]);
});

it("keeps a part that it does not know", () => {
  const part = { type: "hologram", data: 1 };

  expect(read("/messages", "", JSON.stringify({ content: [part] })).events).toMatchObject([
    { content: [part] },
  ]);
  expect(read("/responses", "", JSON.stringify({ output: [part] })).events).toMatchObject([
    { content: [part] },
  ]);
});

it.each([
  [{ promptTokenCount: 5, candidatesTokenCount: 15, thoughtsTokenCount: 1801 }, [5, 1816]],
  [
    { inputTokens: 22, outputTokens: 13, cacheWriteInputTokens: 2492, totalTokens: 2527 },
    [2514, 13],
  ],
  [{ input_tokens: 20, output_tokens: 1, cache_read_input_tokens: 500 }, [520, 1]],
  [
    {
      prompt_tokens: 520,
      completion_tokens: 1,
      cache_read_input_tokens: 500,
      prompt_tokens_details: { cached_tokens: 500 },
    },
    [520, 1],
  ],
  [{ prompt_tokens: 5, completion_tokens: 1, total_tokens: 100 }, [5, 95]],
  [{ inputTokens: 20, outputTokens: 1, cachedInputTokens: 50_000 }, [50_020, 1]],
  [{ prompt_eval_count: 3, eval_count: 4 }, [3, 4]],
])("counts %j, also a second time", (usage, [inputTokens, outputTokens]) => {
  expect(countsIn(usage)).toMatchObject({
    inputTokens,
    outputTokens,
    totalTokens: inputTokens + outputTokens,
  });
  expect(withOwnSpelling(withOwnSpelling({ ...usage, mine: 1 }))).toMatchObject({
    inputTokens,
    outputTokens,
    mine: 1,
  });
});

it("counts each of Anthropic's iterations at its own model", () => {
  const last = { input_tokens: 1, output_tokens: 2 };

  expect(
    usagePartsIn(
      { ...last, iterations: [{ model: "advisor", input_tokens: 30, output_tokens: 4 }, last] },
      "m",
    ),
  ).toMatchObject([
    { model: "advisor", totalTokens: 34 },
    { model: "m", totalTokens: 3 },
  ]);
});

it("takes Gemini's grounding for a hosted search", () => {
  const candidates = [{ finishReason: "STOP", groundingMetadata: { webSearchQueries: ["q"] } }];
  expect(readResponse(undefined, 200, [{ candidates }], true).events[0]).toMatchObject({
    name: "google_search",
    arguments: { queries: ["q"] },
  });
});

it("leaves no secret in log probabilities or in the token of a hosted server", () => {
  const tokens = ["canary", "-value", "-1234"];
  const body = {
    choices: [
      {
        message: { content: tokens.join("") },
        logprobs: { content: tokens.map((token) => ({ token })) },
      },
    ],
    authorization_token: "opaque-one",
    id_token: "opaque-two",
  };
  const redacted = redactBody(
    parseBody("application/json", Buffer.from(JSON.stringify(body))),
    redactorFor({ A_SECRET: tokens.join("") }),
  );
  expect(String(redacted)).not.toMatch(/canary|opaque/);
});
