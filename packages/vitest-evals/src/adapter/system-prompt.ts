import type { JudgeRequest } from "../judges/types.ts";

/** A judge's system prompt with the reply's format in words, which every provider takes. */
export function systemPromptOf({ system, responseFormat }: JudgeRequest): string | undefined {
  if (responseFormat?.type !== "json") return system;
  const { schema } = responseFormat;
  if (!schema && system?.includes("JSON")) return system;
  const format = `Reply with JSON only${schema ? `, in this schema: ${JSON.stringify(schema)}` : "."}`;
  return system ? `${system}\n\n${format}` : format;
}
