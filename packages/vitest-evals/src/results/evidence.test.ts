import { expect, it } from "vitest";
import { isEvidence } from "./evidence.ts";

const threw = (message) => ({ outcome: "errored", failures: [{ kind: "harness", message }] });

it.each([
  "Missing credentials. Please pass an `apiKey`, or set the `OPENAI_API_KEY` environment variable.",
  "OpenAI API key is missing. Pass it using the 'apiKey' parameter.",
  "Could not resolve authentication method. Expected one of apiKey, authToken to be set.",
  "API key should be set when using the Gemini API.",
  "Could not load credentials from any providers",
  "No API key for provider: openai",
  "Missing OPENAI_API_KEY",
  "ANTHROPIC_API_KEY is not set",
])("takes a trial that threw %j as no evidence", (message) => {
  expect(isEvidence(threw(message))).toBe(false);
});

it("takes the app's own error, and an assertion about a key, as evidence", () => {
  const failures = [{ kind: "assertion", message: "expected 'Missing credentials' to be 'ok'" }];

  expect(isEvidence(threw("the order id is missing"))).toBe(true);
  expect(isEvidence({ outcome: "failed", failures })).toBe(true);
});
