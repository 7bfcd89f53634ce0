import { afterAll, beforeAll, expect, it } from "vitest";
import { startModel } from "../support/model-server.ts";
import { createProject, PRELUDE } from "../support/project.ts";

// Cloud clients get made-up credentials and an endpoint, so that they look nothing up.
const SUITE = `${PRELUDE}
import { createAmazonBedrock } from "@ai-sdk/amazon-bedrock";
import { createAnthropic } from "@ai-sdk/anthropic";
import { createGoogleGenerativeAI } from "@ai-sdk/google";
import { createOpenAI } from "@ai-sdk/openai";
import Anthropic from "@anthropic-ai/sdk";
import { GoogleGenAI } from "@google/genai";
import { generateText, isStepCount, streamText, tool } from "ai";
import OpenAI from "openai";
import { z } from "zod";
const options = { baseURL: process.env.URL, apiKey: process.env.KEY, maxRetries: 0 };
const found = { status: "shipped" };
const all = async (stream) => Array.fromAsync(await stream);
const viaSdk = (model) => async (stream, prompt) => {
  const tools = { lookupOrder: tool({ inputSchema: z.object({ id: z.string() }), execute: async () => found }) };
  return (await (stream ? streamText : generateText)({ model, prompt, tools, stopWhen: isStepCount(2), maxRetries: 0, onError() {} })).text;
};
const CLIENTS = {
  async openai(stream, content) {
    const api = new OpenAI(options).chat.completions;
    const ask = async (messages) => (await (stream ? api.stream({ model: "m", messages }).finalChatCompletion() : api.create({ model: "m", messages }))).choices[0].message;
    const user = { role: "user", content };
    const first = await ask([user]);
    return (await ask([user, first, { role: "tool", tool_call_id: first.tool_calls[0].id, content: JSON.stringify(found) }])).content;
  },
  async responses(stream, input) {
    const ask = async (more) => { const reply = await new OpenAI(options).responses.create({ model: "m", stream, ...more }); return stream ? (await all(reply)).at(-1).response : reply; };
    const { id, output } = await ask({ input });
    return (await ask({ previous_response_id: id, input: [{ type: "function_call_output", call_id: output[0].call_id, output: JSON.stringify(found) }] })).output[0].content[0].text;
  },
  async anthropic(stream, content) {
    const api = new Anthropic(options).messages;
    const ask = async (messages) => (await (stream ? api.stream({ model: "m", max_tokens: 9, messages }).finalMessage() : api.create({ model: "m", max_tokens: 9, messages }))).content;
    const user = { role: "user", content };
    const first = await ask([user]);
    return (await ask([user, { role: "assistant", content: first }, { role: "user", content: [{ type: "tool_result", tool_use_id: first[0].id, content: JSON.stringify(found) }] }]))[0].text;
  },
  async genai(stream, message) {
    const chat = new GoogleGenAI({ apiKey: options.apiKey, vertexai: false, httpOptions: { baseUrl: options.baseURL, retryOptions: { attempts: 1 } } }).chats.create({ model: "m" });
    const ask = async (message) => (stream ? all(chat.sendMessageStream({ message })) : [await chat.sendMessage({ message })]);
    const [first] = await ask(message);
    return (await ask({ functionResponse: { name: first.functionCalls[0].name, response: found } })).map(({ text }) => text).join("");
  },
  "ai chat": viaSdk(createOpenAI(options).chat("m")),
  "ai responses": viaSdk(createOpenAI(options)("m")),
  "ai anthropic": viaSdk(createAnthropic(options)("m")),
  "ai google": viaSdk(createGoogleGenerativeAI(options)("m")),
  "ai bedrock": viaSdk(createAmazonBedrock({ baseURL: options.baseURL, region: "us-east-1", accessKeyId: "made-up", secretAccessKey: options.apiKey })("m")),
};
const harness = createHarness({ name: "h", run: async ({ input, metadata: { name, stream } }) => ({ output: await CLIENTS[name](stream, input) }) });
describeEval("s", { harness, httpReplay: "models", pricing: { m: { input: 1e5, output: 1e6 } } }, (it) => {
  for (const name in CLIENTS) for (const stream of [false, true])
    it(name + (stream ? " stream" : ""), ({ run }) => run("Where is A-1?", { metadata: { name, stream } }));
});`;

let project;
let model;
let recorded;
let files;
const run = (mode, KEY = "a-made-up-key-123456") =>
  project.run({ mode, env: { URL: model.url, KEY } });
const essence = ({ tests }) =>
  tests.map(({ title, meta }) => [
    title,
    meta.harness.run.output,
    meta.harness.run.session,
    meta.harness.run.usage,
  ]);
beforeAll(async () => {
  project = createProject({ "a.eval.ts": SUITE });
  model = await startModel();
  recorded = await run("record");
  files = project.contents();
});
afterAll(() => model.close());

it("reads a tool loop of each client from its traffic", () => {
  expect(recorded.exitCode, recorded.output).toBe(0);
  expect(Object.keys(files)).toHaveLength(36);
  for (const [title, output, { messages }, usage] of essence(recorded)) {
    const calls = messages.flatMap(({ toolCalls = [] }) => toolCalls);
    expect([output, messages[0].content, messages.at(-1).content], title).toEqual([
      "It is shipped.",
      "Where is A-1?",
      output,
    ]);
    expect(calls, title).toMatchObject([{ name: "lookupOrder", arguments: { id: "A-1" } }]);
    expect(JSON.stringify(calls[0].result), title).toContain("shipped");
    expect(usage, title).toMatchObject({
      inputTokens: 20,
      outputTokens: 4,
      metadata: { costUsd: 6 },
    });
  }
});

const overloaded = { type: "error", error: { type: "overloaded_error", message: "Overloaded" } };
it.each([
  ["402", () => ({ status: 402, json: { error: { message: "Pay up" } } })],
  [
    "an empty account",
    () => ({
      status: 400,
      json: { error: { type: "invalid_request_error", message: "Your credit balance is too low" } },
    }),
  ],
  [
    "a bad key",
    () => ({
      status: 400,
      json: {
        error: { code: 400, status: "INVALID_ARGUMENT", details: [{ reason: "API_KEY_INVALID" }] },
      },
    }),
  ],
  ["a lasting refusal", () => ({ status: 404, json: { error: { code: "model_not_found" } } })],
  [
    "a gateway's error inside a 200",
    ({ events, path }) => ({
      json: { error: { code: 502 } },
      events: [
        events[0],
        path === "/converse" ? { throttlingException: {} } : { error: { code: 502 } },
      ],
    }),
  ],
  [
    "an overload, or a stream without its ending",
    ({ events }) => ({ json: overloaded, events: events.slice(0, Math.max(1, events.length - 2)) }),
  ],
])("keeps every good recording through %s", async (_, tamper) => {
  model.tamper = tamper;
  await run("record");

  expect(project.contents()).toEqual(files);
});

it("replays each with the server stopped and no real key", async () => {
  await model.close();
  const replayed = await run("strict", "none");

  expect(replayed.exitCode, replayed.output).toBe(0);
  expect(replayed.output).not.toContain(" WARN ");
  expect(essence(replayed)).toEqual(essence(recorded));
});
