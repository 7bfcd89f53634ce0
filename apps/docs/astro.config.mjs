import starlight from "@astrojs/starlight";
import { defineConfig } from "astro/config";
import llmsTxt from "starlight-llms-txt";

export default defineConfig({
  // llms.txt has absolute links, so a deployment sets its address.
  site: process.env.DOCS_SITE ?? "http://localhost:4321",
  integrations: [
    starlight({
      title: "vitest-evals",
      description: "Test AI agents as ordinary Vitest tests.",
      plugins: [llmsTxt()],
      sidebar: [
        { label: "Getting started", link: "/" },
        ...Object.entries({
          "Connect an agent": [
            "guides/connect",
            "guides/harnesses",
            "adapters/ai-sdk",
            "adapters/openai-agents",
            "adapters/pi",
            "guides/by-hand",
            "reference/migrating",
          ],
          "Write evals": [
            "guides/suites",
            "guides/judges",
            "guides/judge-library",
            "guides/datasets",
            "guides/trials",
          ],
          "Get a verdict": [
            "guides/runs",
            "guides/verdict",
            "guides/github-action",
            "guides/statistics",
          ],
          "Find the cause": ["guides/reporter", "guides/web-report"],
          "Run offline": ["guides/offline", "guides/replay"],
          "Look up": [
            "api",
            "cli",
            "settings",
            "file-formats",
            "limits",
            "upgrading",
            "performance",
            "architecture",
          ].map((name) => `reference/${name}`),
        }).map(([label, items]) => ({ label, items })),
      ],
    }),
  ],
});
