/** The origins of the proxies that are open. A request to one is replayed behind it, and not on its way there. */
export const proxyOrigins: Set<string> = new Set();
