import { type Host, host } from "../base/settings/host.ts";
import { redactorFor } from "../redact/redact.ts";
import { equalityTesters, watchFile, workerConfig } from "../vitest/internals/worker.ts";

// None of these loads Vitest, so `replay` and `results` work without it.
Object.assign(host, {
  projectRoot: () => workerConfig().root ?? process.cwd(),
  watchFile,
  equalityTesters,
  redact: (value) => redactorFor(process.env).value(value),
} satisfies Host);
