export { Network } from "./network.ts";
export { casesWanted } from "./pacer.ts";
