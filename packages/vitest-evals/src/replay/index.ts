export type * from "../http/types.ts";
export { type ExecuteWithReplayOptions, executeWithReplay } from "./execute-with-replay.ts";
export { replayable } from "./replayable.ts";
export type * from "./types.ts";
