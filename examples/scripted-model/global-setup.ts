import { startChatServer } from "./chat-server.ts";
import { supportScript } from "./support-script.ts";

/** Starts the scripted model on loopback, unless `EXAMPLE_BASE_URL` names a real provider. */
export default async function setup(): Promise<(() => Promise<void>) | undefined> {
  const { env } = process;
  if (env.EXAMPLE_BASE_URL) {
    if (!env.EXAMPLE_MODEL) throw new Error("EXAMPLE_BASE_URL is set, so set EXAMPLE_MODEL too.");
    return undefined;
  }
  if ((env.VITEST_EVALS_HTTP_REPLAY_MODE || env.VITEST_EVALS_REPLAY_MODE) === "strict") {
    // Recordings do not depend on the port, and nothing connects to this one.
    Object.assign(env, {
      EXAMPLE_BASE_URL: "http://127.0.0.1:4010/v1",
      EXAMPLE_MODEL: "scripted-model",
    });
    console.log(" The scripted model is not started. Its answers come from recordings.\n");
    return undefined;
  }
  const server = await startChatServer(supportScript);
  Object.assign(env, { EXAMPLE_BASE_URL: server.url, EXAMPLE_MODEL: "scripted-model" });
  console.log(" The model is scripted. Set EXAMPLE_BASE_URL and EXAMPLE_MODEL for a real one.\n");
  return async () => {
    delete env.EXAMPLE_BASE_URL;
    await server.close();
  };
}
