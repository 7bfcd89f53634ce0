import { Agent } from "@earendil-works/pi-agent-core";

/** What a Pi agent changes as it works. A fork gets its own. */
const WORKING_STATE = new Set([
  "_state",
  "listeners",
  "steeringQueue",
  "followUpQueue",
  "activeRun",
]);

/**
 * A new agent with the class, settings, history and listeners of another. A Pi agent gathers
 * history and takes one prompt at a time, so cases cannot share one.
 */
export function forkAgent(agent: Agent): Agent {
  const { model, thinkingLevel, tools, messages } = agent.state;
  const { streamFunction: streamFn, steeringMode, followUpMode } = agent;
  const fork = new Agent({
    initialState: { model, thinkingLevel, tools, messages },
    streamFn,
    steeringMode,
    followUpMode,
  });
  const settings = Object.entries(agent).filter(([name]) => !WORKING_STATE.has(name));
  Object.setPrototypeOf(
    Object.assign(fork, Object.fromEntries(settings)),
    Object.getPrototypeOf(agent),
  );
  const { listeners = [] } = agent as unknown as {
    listeners?: Iterable<Parameters<Agent["subscribe"]>[0]>;
  };
  for (const listener of listeners) fork.subscribe(listener);
  return fork;
}
