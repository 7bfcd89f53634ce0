import type { TestUserConfig } from "vitest/config";
import { definedFields } from "../base/json/records.ts";

/**
 * A `test` block for evals. Each option given replaces its default. In `projects`, Vitest takes
 * reporters from the root config only, so name `vitest-evals/reporter` there.
 */
export function evalsConfig(overrides: TestUserConfig = {}): TestUserConfig {
  return {
    include: ["**/*.eval.?(c|m)[jt]s?(x)"],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    reporters: ["vitest-evals/reporter"],
    includeTaskLocation: true,
    // Vitest's default. Stating it silences a hint about start-up time, which models dwarf.
    isolate: true,
    ...definedFields(overrides),
  };
}
