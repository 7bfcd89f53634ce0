export { evalsConfig } from "../vitest/evals-config.ts";
