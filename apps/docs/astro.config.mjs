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
        { label: "Guides", items: [{ autogenerate: { directory: "guides" } }] },
        { label: "Adapters", items: [{ autogenerate: { directory: "adapters" } }] },
        { label: "Reference", items: [{ autogenerate: { directory: "reference" } }] },
      ],
    }),
  ],
});
