// The suite that wrote the files beside it, with a scripted model on loopback.
import { expect } from "vitest";
import { createHarness, describeEval, toolCalls } from "vitest-evals";

const { PORT = 1234, SAMPLE_SECRET } = process.env;
const post = async (path, body) =>
  (await fetch(`http://127.0.0.1:${PORT}${path}`, { method: "POST", body: JSON.stringify(body) })).text();
const harness = createHarness({
  name: "app",
  async run({ input }) {
    const asked = { role: "user", content: `${input} ${"Please be brief. ".repeat(12)}` };
    const first = JSON.parse(await post("/v1/chat/completions", { model: "m", messages: [asked] })).choices[0].message;
    const result = { role: "tool", tool_call_id: first.tool_calls[0].id, content: "status: shipped" };
    await post("/v1/chat/completions", { model: "m", stream: true, messages: [asked, first, result] });
    return { output: await post("/model/m/converse-stream", { messages: [{ role: "user", content: [{ text: SAMPLE_SECRET }] }] }) };
  },
});

describeEval("format 2", { harness, httpReplay: "models" }, (it) => {
  it.for(["first", "second"])("one title", async (input, { run }) => {
    const result = await run(input);

    expect(toolCalls(result)).toMatchObject([{ name: "lookupOrder", result: "status: shipped" }]);
    expect(result.output).toContain(SAMPLE_SECRET);
  });
});
