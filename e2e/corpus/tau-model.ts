import { sendJson, startServer } from "../support/servers.ts";

/** A scripted model that plays either side of tau-bench's conversations. The model's name says which. */
export function startTauModel(
  runs: { traj: { role: string; content?: string; tool_calls?: unknown }[] }[],
) {
  return startServer(({ body }, response) => {
    const { model, messages } = JSON.parse(body);
    const [side, index] = model.split(" ");
    const traj = runs[index]?.traj ?? [];
    const said = messages[0].content.match(/^{"from":"you"/gm)?.length ?? 0;
    const message: (typeof traj)[number] =
      side === "user"
        ? { role: "assistant", content: traj.filter(({ role }) => role === "user")[said]?.content }
        : (traj[messages.length] ?? { role: "assistant", content: "Goodbye." });
    sendJson(response, {
      id: `chatcmpl-${"x".repeat(29)}`,
      object: "chat.completion",
      created: 1715803200,
      model,
      choices: [
        {
          index: 0,
          message,
          logprobs: null,
          finish_reason: message.tool_calls ? "tool_calls" : "stop",
        },
      ],
      usage: { prompt_tokens: 1000, completion_tokens: 100, total_tokens: 1100 },
    });
  });
}
