// The app and the judges that the suites beside it share, written for the published 0.x package.
import {
  attachHarnessRunToError,
  createHarness,
  createJudge,
  type JudgeContext,
  type SimpleHarnessResult,
  type TranscriptEvent,
} from "vitest-evals";

export const EVENTS = [
  { type: "message", role: "user", content: "Refund A-1" },
  {
    type: "tool_call",
    id: "1",
    name: "find",
    arguments: { id: "A-1" },
    startedAt: "2026-01-01T00:00:00.000Z",
  },
  {
    type: "tool_result",
    toolCallId: "1",
    name: "find",
    content: { total: 3 },
    durationMs: 4,
    metadata: { cached: true },
  },
  { type: "tool_call", id: "2", name: "pay" },
  { type: "tool_result", toolCallId: "2", name: "pay", error: { message: "declined", code: 7 } },
  { type: "tool_call", id: "3", name: "mail" },
  { type: "message", role: "assistant", content: "Sorry" },
  { type: "message", role: "assistant", content: "   " },
] satisfies TranscriptEvent[];
export const runOf = (events: typeof EVENTS) => ({
  output: "Sorry",
  session: { events },
  usage: {},
  errors: [],
});

export const harness = createHarness<string, string>({
  name: "shop",
  run({ input, setArtifact }): SimpleHarnessResult<string> {
    setArtifact("seen", input);
    if (input === "throw") throw attachHarnessRunToError(new Error("down"), runOf(EVENTS));
    if (input === "quiet")
      return { output: "Hi", events: [{ type: "message", role: "user", content: input }] };
    if (input !== "traced") return { output: "Sorry", events: EVENTS };
    return {
      output: "Sorry",
      events: EVENTS,
      traces: [
        {
          spans: [
            { name: "m", kind: "model" },
            { name: "t", kind: "tool", error: new Error("no") },
          ],
        },
      ],
    };
  },
});
export const NoPayment = createJudge<string, string>("NoPayment", ({ session }) => ({
  score: Number(
    !session.events.some((event) => event.type === "tool_call" && event.name === "pay"),
  ),
}));
export const NoCalls = createJudge(
  "NoCalls",
  (context: JudgeContext<string, string, typeof harness>) => ({
    score: Number(context.toolCalls.length === 0),
  }),
);
