/** What every suite that calls the model has in common. */
export const OFFLINE_READY = {
  // With a replay mode set, the model's answers are recorded and replayed like those of tools.
  httpReplay: "models",
  concurrency: "auto",
  // The scripted model is free. This price is made up, so that reports have a cost to show.
  pricing: { "scripted-model": { input: 1, output: 4 } },
  budget: { tokens: 200_000 },
} as const;
