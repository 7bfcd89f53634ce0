export { Network } from "./network.ts";
export { casesWanted } from "./pacing/pacer.ts";
