import { readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { fromOpenAIMessages, toolCalls } from "vitest-evals/harness";
import { startChatServer, textOf } from "../../examples/scripted-model/chat-server.ts";
import { corpusPath, describeCorpus, readCorpus } from "../support/corpus.ts";
import { createProject } from "../support/project.ts";
import { closedUrl } from "../support/servers.ts";

const FILE = "tau-bench/gpt-4o-airline.json";
const source = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const essence = ({ id, name, arguments: args, result, error }) => ({
  id: id.split("#")[0],
  name,
  args,
  result,
  error,
});

/** The calls of a conversation, read by position: in this data each result follows its call. */
function rawCalls({ traj }) {
  return traj.flatMap((message, index) =>
    (message.tool_calls ?? []).map(({ id, function: call }) => ({
      id,
      name: call.name,
      args: JSON.parse(call.arguments),
      result: traj[index + 1].content,
    })),
  );
}

describeCorpus("200 real GPT-4o conversations", () => {
  const conversations = readCorpus(FILE);
  let server;
  beforeAll(async () => {
    server = await startChatServer(({ model, messages }) => {
      const { traj } = conversations[Number.parseInt(model, 10)];
      const ofRole = (list, wanted) => list.filter(({ role }) => role === wanted);
      const sent = ofRole(messages, "tool").map(textOf);
      const real = ofRole(traj, "tool")[sent.length - 1]?.content;
      if (real && sent.at(-1) !== real)
        throw new Error(`the model was sent a wrong result: ${sent.at(-1)}`);
      const step = ofRole(messages, "assistant").length;
      const reply = ofRole(traj, "assistant")[step];
      if (!model.endsWith("unique-ids")) return reply;
      return {
        ...reply,
        tool_calls: reply.tool_calls?.map((call) => ({ ...call, id: `${call.id}#${step}` })),
      };
    });
  });
  afterAll(() => server.close());

  it("give 1,164 calls, each with its own result, through fromOpenAIMessages", () => {
    const sessions = conversations.map(({ traj }) => ({ messages: fromOpenAIMessages(traj) }));
    const count = (wanted) =>
      sessions.flatMap(({ messages }) => messages).filter(({ role }) => role === wanted).length;

    expect(sessions.map((session) => toolCalls(session).map(essence))).toEqual(
      conversations.map(rawCalls),
    );
    expect(sessions.flatMap(toolCalls)).toHaveLength(1164);
    expect(["assistant", "user", "tool", "system"].map(count)).toEqual([2454, 1490, 1164, 200]);
  });

  describe.each(["ai-sdk", "openai-agents", "pi-ai"])("through the %s adapter", (adapter) => {
    let recorded;
    let replayed;
    const sessionsOf = (run) => run.tests.map(({ meta }) => meta.harness.run.session);
    beforeAll(async () => {
      const project = createProject({
        "a.eval.ts": source("tau-bench.eval.ts"),
        "harness.ts": source(`agents/${adapter}.ts`),
        "connect.ts": source("../../examples/support-pi/connect.ts"),
      });
      const env = { CONVERSATIONS: corpusPath(FILE), MODEL_URL: server.url };
      recorded = await project.run({ mode: "record", env });
      replayed = await project.run({
        mode: "strict",
        env: { ...env, TOOLS_THROW: "1", MODEL_URL: await closedUrl() },
      });
    }, 240_000);

    it("give the same calls and results", () => {
      expect(recorded.exitCode, recorded.output.slice(-3000)).toBe(0);
      expect(sessionsOf(recorded).map((session) => toolCalls(session).map(essence))).toEqual(
        conversations.map(rawCalls),
      );
    });

    it("give every message once, in order", () => {
      const said = (messages) => messages.map(({ role, content }) => [role, content || ""]);
      const answered = ({ traj }) => (traj.at(-1).role === "user" ? traj.slice(0, -1) : traj);

      expect(sessionsOf(recorded).map(({ messages }) => said(messages))).toEqual(
        conversations.map(answered).map(said),
      );
    });

    it("pass ToolCallJudge in 48 of the 172 that have expected actions", () => {
      const scores = recorded.tests
        .map(({ meta }) => meta.eval.avgScore)
        .filter((score) => score !== null);

      expect([scores.filter((score) => score === 1).length, scores.length]).toEqual([48, 172]);
    });

    it("replay to the same transcripts with the model gone and the live tools made to throw", () => {
      const timeless = (run) =>
        JSON.parse(
          JSON.stringify(sessionsOf(run), (key, value) =>
            /^(startedAt|finishedAt|durationMs|replay)$/.test(key) ? undefined : value,
          ),
        );
      const statuses = sessionsOf(replayed)
        .flatMap(toolCalls)
        .map((call) => call.metadata.replay.status);

      expect(replayed.exitCode).toBe(0);
      expect(timeless(replayed)).toEqual(timeless(recorded));
      expect(statuses).toEqual(Array(1164).fill("replayed"));
    });
  });
});
