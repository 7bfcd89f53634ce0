import { inject, type RunnerTestFile } from "vitest";
import { plainLine } from "../../base/text/plain-text.ts";
import { redactorFor } from "../../redact/redact.ts";
import { BRIEFING } from "../briefing.ts";

/** Past these, a file's warnings say nothing new: they are of one endpoint with many ids in its path. */
const MAX_WARNINGS = 12;

/** Makes the function that has the reporter give a warning, once, at the end of the run. */
export function warnerFor({ meta }: RunnerTestFile): (message: string) => void {
  return (message) => {
    const text = redactorFor(process.env).text(message);
    meta.evalWarnings ??= [];
    if (meta.evalWarnings.includes(text) || meta.evalWarnings.length >= MAX_WARNINGS) return;
    meta.evalWarnings.push(text);
    if (!inject(BRIEFING as never)) console.warn(plainLine(text));
  };
}
