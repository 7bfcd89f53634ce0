export { evalsConfig } from "./evals-config.ts";
