import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { printTable, target } from "./report.ts";
import { ourProject } from "./sandbox.ts";

const LATENCY_MS = 200;
const SECONDS = 30;

/** A provider's limit: the requests a second that it allows at best, and whether one may enter. */
interface Limit {
  name: string;
  allowed: number;
  admits(inFlight: number): boolean;
}

function concurrent(most: number): Limit {
  return {
    name: `${most} at once`,
    allowed: most / (LATENCY_MS / 1000),
    admits: (inFlight) => inFlight < most,
  };
}

function perFixedSecond(most: number): Limit {
  const counts = new Map<number, number>();
  function admits(): boolean {
    const second = Math.floor(performance.now() / 1000);
    counts.set(second, (counts.get(second) ?? 0) + 1);
    return (counts.get(second) ?? 0) <= most;
  }
  return { name: `${most} in each second`, allowed: most, admits };
}

function tokenBucket(rate: number, burst: number): Limit {
  let [tokens, filledAt] = [burst, performance.now()];
  function admits(): boolean {
    tokens = Math.min(burst, tokens + ((performance.now() - filledAt) / 1000) * rate);
    filledAt = performance.now();
    return tokens >= 1 && tokens-- > 0;
  }
  return { name: `${rate} a second, bursts of ${burst}`, allowed: rate, admits };
}

/** Throughput is counted from the provider's first request to its last answer. */
async function measure(limit: Limit, files: number): Promise<(string | number)[]> {
  let [inFlight, refused, served, first, last] = [0, 0, 0, 0, 0];
  const server = createServer(async (_, response) => {
    first ||= performance.now();
    if (!limit.admits(inFlight)) {
      refused++;
      response.writeHead(429, { "retry-after": "1" }).end("{}");
      return;
    }
    inFlight++;
    // From half to one and a half times the mean, evenly.
    await sleep(LATENCY_MS * (0.5 + ((served++ * 0.618) % 1)));
    inFlight--;
    last = performance.now();
    response.end("{}");
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));

  const project = ourProject();
  const source = `import { expect } from "vitest";
    import { createHarness, describeEval } from "vitest-evals";
    const harness = createHarness({ name: "h", run: async () => ({ output: await (await fetch("http://127.0.0.1:${(server.address() as AddressInfo).port}")).text() }) });
    describeEval("paced", { harness, concurrency: "auto" }, (it) => {
      it.for(Array(${Math.round((limit.allowed * SECONDS) / files)}).fill(0))("%#", async (_, { run }) => { expect((await run()).output).toBe("{}"); });
    });`;
  project.write(
    Object.fromEntries(
      Array.from({ length: files }, (_, index) => [`paced-${files}/${index}.test.js`, source]),
    ),
  );
  await project.vitest("vitest-evals/reporter", [`paced-${files}/`, `--maxWorkers=${files}`]);
  server.close();
  const share = served / ((last - first) / 1000) / limit.allowed;
  return [
    limit.name,
    files,
    served,
    refused,
    `${Math.round(share * 100)}%`,
    target("≥ 85%", share >= 0.85),
  ];
}

export async function pacing(): Promise<void> {
  const rows = [];
  for (const files of [1, 4]) {
    for (const limit of [concurrent(16), perFixedSecond(40), tokenBucket(40, 10)])
      rows.push(await measure(limit, files));
  }
  printTable(
    'concurrency: "auto" against a provider with a limit',
    ["limit", "files", "cases", "refused", "throughput", "target"],
    rows,
  );
}
