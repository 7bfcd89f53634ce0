import type { Reply } from "./chat-server.ts";

/** Plays a model for `FaithfulnessJudge`: a sentence is supported when the context has it verbatim. */
export function judgeScript(prompt: string): Reply {
  const data = (name: string): string =>
    new RegExp(`<data name="${name}">\\n([^]*?)\\n</data>`).exec(prompt)?.[1] ?? "";
  const claims = data("output")
    .split(/(?<=\.) /)
    .map((claim) =>
      data("context").includes(claim)
        ? { claim, reason: "The context says so.", verdict: "yes" }
        : { claim, reason: "The context does not say so.", verdict: "no" },
    );
  return { content: JSON.stringify({ claims }) };
}
