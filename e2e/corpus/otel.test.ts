import { expect, it } from "vitest";
import { fromOtelSpans, toolCalls } from "vitest-evals/harness";
import { describeCorpus, readCorpus } from "../support/corpus.ts";

const read = (name) => fromOtelSpans(readCorpus(`otel/${name}.json`));

describeCorpus("exports of real instrumentations", () => {
  it.each([
    "ai7-genai",
    "ai7-legacy",
    "langchain-openinference",
    "mastra-genai",
    "openai-openinference",
  ])("%s gives its run", (name) => {
    const result = read(name);

    expect([result.output, result.usage.totalTokens]).toEqual(["Order A-1002 is shipped.", 240]);
    expect(toolCalls(result)).toMatchObject([{ name: "lookupOrder", arguments: { id: "A-1002" } }]);
    expect(JSON.stringify(toolCalls(result)[0].result)).toContain("shipped");
    expect(result.messages.filter(({ role }) => role === "user")).toMatchObject([
      { content: "Where is A-1002?" },
    ]);
  });

  it.each(["ai7-genai", "langchain-openinference"])("%s gives a tool's error", (name) => {
    expect(toolCalls(read(`${name}.tool-error`))).toMatchObject([
      { arguments: { id: "A-9999" }, error: { message: "no such order A-9999" } },
    ]);
  });

  it.each(["openai-otel-default", "mcp2-builtin"])("%s is refused", (name) => {
    expect(() => read(name)).toThrow(/lacks .*arguments/);
  });
});

it("refuses an empty export", () => {
  expect(() => fromOtelSpans({ resourceSpans: [] })).toThrow("there are no spans");
});

it("refuses a span whose answer was cut by a limit on attributes", () => {
  const attributes = Object.entries({
    "gen_ai.operation.name": "chat",
    "gen_ai.output.messages": '[{"role":"assistant","parts":[{"type":"tool_c',
  }).map(([key, stringValue]) => ({ key, value: { stringValue } }));
  const spans = [
    {
      name: "chat",
      spanId: "1",
      traceId: "1",
      startTimeUnixNano: "1",
      endTimeUnixNano: "2",
      attributes,
    },
  ];
  expect(() => fromOtelSpans({ resourceSpans: [{ scopeSpans: [{ spans }] }] })).toThrow(
    "lacks its answer",
  );
});
