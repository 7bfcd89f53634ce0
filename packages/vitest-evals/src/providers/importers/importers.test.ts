import { describe, expect, it } from "vitest";
import {
  assistantMessages,
  messagesByRole,
  systemMessages,
  toolCalls,
  toolMessages,
  userMessages,
} from "../../session/messages.ts";
import { fromAnthropicMessages } from "./from-anthropic-messages.ts";
import { fromOpenAIMessages } from "./from-openai-messages.ts";

const call = (id, name, args) => ({ id, type: "function", function: { name, arguments: args } });
const callsIn = (messages) => toolCalls({ messages });

describe("fromOpenAIMessages", () => {
  it("gives each call its result and keeps every message", () => {
    const messages = fromOpenAIMessages([
      { role: "developer", content: "Be brief." },
      {
        role: "user",
        content: [
          { type: "text", text: "Weather" },
          { type: "text", text: "?" },
        ],
      },
      { role: "assistant", content: null, tool_calls: [call("a", "weather", '{"city":"Oslo"}')] },
      { role: "tool", tool_call_id: "a", content: "rain" },
      { role: "assistant", content: "Rain." },
    ]);

    expect(messages).toStrictEqual([
      { role: "system", content: "Be brief." },
      { role: "user", content: "Weather?" },
      {
        role: "assistant",
        toolCalls: [{ id: "a", name: "weather", arguments: { city: "Oslo" }, result: "rain" }],
      },
      { role: "tool", content: "rain", metadata: { toolCallId: "a", name: "weather" } },
      { role: "assistant", content: "Rain." },
    ]);
    for (const source of [{ messages }, { session: { messages } }]) {
      const counts = [systemMessages, userMessages, assistantMessages, toolMessages, toolCalls].map(
        (pick) => pick(source).length,
      );
      expect(counts).toEqual([1, 1, 2, 1, 1]);
      expect(messagesByRole(source, "user")).toEqual([messages[1]]);
    }
  });

  it("pairs a result with the earliest unanswered call of its id, and marks the call left over", () => {
    const messages = fromOpenAIMessages([
      {
        role: "assistant",
        tool_calls: [call("x", "a", "{}"), call("y", "b", ""), call("x", "c", "{}")],
      },
      { role: "tool", tool_call_id: "y", content: "" },
      { role: "tool", tool_call_id: "x", content: "first" },
      { role: "tool", tool_call_id: "x", content: "second" },
      { role: "assistant", tool_calls: [call("x", "d", "{}")] },
    ]);

    expect(callsIn(messages).map(({ result, error }) => result ?? error.type)).toEqual([
      "first",
      "",
      "second",
      "UnfinishedToolCall",
    ]);
  });

  it("keeps arguments that are not JSON as text, marked", () => {
    expect(
      callsIn(
        fromOpenAIMessages([{ role: "assistant", tool_calls: [call("a", "f", '{"city": "Os')] }]),
      ),
    ).toMatchObject([{ arguments: '{"city": "Os', metadata: { invalidArguments: true } }]);
  });

  it("reads refusals, images, function calls of the older API and Responses items", () => {
    const image = { type: "image_url", image_url: { url: "a.png" } };
    const messages = fromOpenAIMessages([
      { role: "user", content: [image] },
      { role: "assistant", content: null, refusal: "No." },
      { role: "assistant", function_call: { name: "old", arguments: "{}" } },
      { role: "function", name: "old", content: "1" },
      { type: "function_call", call_id: "c", name: "new", arguments: "{}" },
      { type: "function_call_output", call_id: "c", output: "2" },
    ]);

    expect(messages.slice(0, 2)).toEqual([
      { role: "user", content: [image] },
      { role: "assistant", content: "No.", metadata: { refusal: true } },
    ]);
    expect(callsIn(messages)).toMatchObject([
      { name: "old", result: "1" },
      { name: "new", result: "2" },
    ]);
  });

  it("says which message it cannot read", () => {
    expect(() => fromOpenAIMessages([{ role: "user" }, { role: "human" }])).toThrow(
      "cannot read messages[1]",
    );
    expect(() => fromOpenAIMessages({ messages: [] })).toThrow("takes an array of messages");
  });
});

describe("fromAnthropicMessages", () => {
  it("takes tool results out of user messages", () => {
    const messages = fromAnthropicMessages([
      { role: "user", content: "Weather?" },
      {
        role: "assistant",
        content: [
          { type: "thinking", thinking: "Two cities." },
          { type: "text", text: "Looking." },
          { type: "tool_use", id: "a", name: "weather", input: { city: "Oslo" } },
          { type: "tool_use", id: "b", name: "weather", input: { city: "Ys" } },
        ],
      },
      {
        role: "user",
        content: [
          { type: "tool_result", tool_use_id: "b", content: "no such city", is_error: true },
          { type: "tool_result", tool_use_id: "a", content: [{ type: "text", text: "rain" }] },
          { type: "text", text: "Thanks." },
        ],
      },
    ]);

    expect(messages.map(({ role }) => role)).toEqual(["user", "assistant", "tool", "tool", "user"]);
    expect(messages[1]).toEqual({
      role: "assistant",
      content: "Looking.",
      metadata: { reasoning: "Two cities." },
      toolCalls: [
        { id: "a", name: "weather", arguments: { city: "Oslo" }, result: "rain" },
        { id: "b", name: "weather", arguments: { city: "Ys" }, error: { message: "no such city" } },
      ],
    });
  });

  it("reads the tools that Anthropic runs", () => {
    const use = (id) => ({ type: "server_tool_use", id, name: "web_search", input: {} });
    const result = (id, content) => ({ type: "web_search_tool_result", tool_use_id: id, content });
    const content = [
      use("a"),
      result("a", [{ url: "u" }]),
      use("b"),
      result("b", { error_code: "max_uses_exceeded" }),
    ];

    expect(callsIn(fromAnthropicMessages([{ role: "assistant", content }]))).toMatchObject([
      { result: [{ url: "u" }] },
      { error: { message: "max_uses_exceeded" } },
    ]);
  });
});

it("refuses the other provider's format, whose calls it would lose", () => {
  expect(() => fromAnthropicMessages([{ role: "assistant", tool_calls: [] }])).toThrow(
    "cannot read messages[0]",
  );
  expect(() =>
    fromOpenAIMessages([{ role: "assistant", content: [{ type: "tool_use" }] }]),
  ).toThrow("cannot read messages[0]");
});

it("reads hosted and MCP tools as calls under their own names, and Mistral's spelling", () => {
  const messages = fromOpenAIMessages([
    { type: "mcp_list_tools", id: "l", tools: [] },
    { type: "web_search_call", id: "w", status: "completed", action: { query: "q" } },
    { type: "mcp_call", id: "m", name: "deleteRepo", arguments: '{"id":1}', output: "done" },
    { role: "assistant", toolCalls: [{ id: "t", function: { name: "find", arguments: "{}" } }] },
    { role: "tool", toolCallId: "t", content: "found" },
  ]);

  expect(messages.flatMap(({ toolCalls = [] }) => toolCalls)).toMatchObject([
    { name: "web_search", arguments: { query: "q" } },
    {
      name: "deleteRepo",
      arguments: { id: 1 },
      result: "done",
      metadata: { itemType: "mcp_call" },
    },
    { name: "find", result: "found" },
  ]);
});

it.each([fromOpenAIMessages, fromAnthropicMessages])(
  "refuses the calls of Gemini and Bedrock",
  (read) => {
    expect(() => read([{ role: "assistant", content: [{ toolUse: { name: "f" } }] }])).toThrow(
      "cannot read",
    );
    expect(() => read([{ role: "user", parts: [{ functionResponse: { name: "f" } }] }])).toThrow(
      "cannot read",
    );
  },
);
