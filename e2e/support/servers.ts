import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

type Request = IncomingMessage & { body: string };

/** A loopback server. `handle` gets the request with its `body` read. */
export async function startServer(handle: (request: Request, response: ServerResponse) => unknown) {
  const requests: Request[] = [];
  const server = createServer(async (message, response) => {
    const request = Object.assign(message, { body: await text(message).catch(() => "") });
    requests.push(request);
    handle(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close,
    server,
  };
}

export function sendJson(response: ServerResponse, value: unknown, status = 200, headers = {}) {
  response
    .writeHead(status, { "content-type": "application/json", ...headers })
    .end(JSON.stringify(value));
}

/** The address of a server that has just been stopped. */
export async function closedUrl() {
  const server = await startServer(() => {});
  await server.close();
  return `${server.url}/v1`;
}
