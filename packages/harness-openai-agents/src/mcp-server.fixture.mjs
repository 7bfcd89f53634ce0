// A real MCP server over stdio, for the tests.
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { z } from "zod";

const server = new McpServer({ name: "numbers", version: "1.0.0" });
let calls = 0;
server.registerTool("halve", { inputSchema: { n: z.number() } }, async ({ n }) => {
  if (n % 2) throw new Error(`${n} is odd`);
  return { content: [{ type: "text", text: `${n / 2} (call ${++calls})` }] };
});
await server.connect(new StdioServerTransport());
