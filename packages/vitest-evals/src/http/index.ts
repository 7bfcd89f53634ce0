export { Network } from "./network.ts";
export { casesWanted } from "./pacing/pacer.ts";
export { watchLiveRequests } from "./transport/live-watch.ts";
