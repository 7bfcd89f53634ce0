import "./wire.ts";

export { proxyUrl } from "../http/proxy.ts";
export type * from "../http/types.ts";
export { type ExecuteWithReplayOptions, executeWithReplay } from "../replay/execute-with-replay.ts";
export { replayable } from "../replay/replayable.ts";
export type * from "../replay/types.ts";
