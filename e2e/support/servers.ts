import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** A loopback server. `handle` gets the request with its `body` read. */
export async function startServer(handle) {
  const requests = [];
  const server = createServer(async (request, response) => {
    request.body = await text(request).catch(() => "");
    requests.push(request);
    handle(request, response);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close, server };
}

export function sendJson(response, value, status = 200, headers = {}) {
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
