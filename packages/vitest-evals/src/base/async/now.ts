/** `performance.now`, taken at load so that fake timers in a test do not stop it. */
export const now: () => number = performance.now.bind(performance);
