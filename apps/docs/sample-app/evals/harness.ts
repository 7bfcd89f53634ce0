import type { Harness } from "vitest-evals";

export declare const harness: Harness<string, string>;
