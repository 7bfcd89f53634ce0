import { afterAll, beforeAll, type RunnerTestSuite } from "vitest";

const loopUse = performance.eventLoopUtilization.bind(performance);

/** Call inside a suite, to tell the reporter how long its worker had nothing to do. */
export function timeWaiting(suite: RunnerTestSuite): void {
  let start = loopUse();
  beforeAll(() => {
    start = loopUse();
  });
  afterAll(() => {
    suite.meta.evalIdleMs = loopUse(start).idle;
  });
}
