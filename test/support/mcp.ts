import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { ERRATA } from "./built";

interface Start {
  cwd: string;
  env: Record<string, string | undefined>;
  /** The command and what comes before `mcp`. */
  command?: string[];
  args?: string[];
}

/** Starts `errata mcp`, and talks to it with the SDK's client. */
export async function connectMcp({
  cwd,
  env,
  command: [command, ...before] = [process.execPath, ERRATA],
  args = [],
}: Start) {
  const variables = Object.entries({ ...process.env, ...env }).filter(([, value]) => value !== undefined);
  const transport = new StdioClientTransport({
    command,
    args: [...before, "mcp", ...args],
    cwd,
    env: Object.fromEntries(variables),
  });
  const client = new Client({ name: "errata-tests", version: "0" });
  await client.connect(transport);
  const call = async (name: string, input: object = {}, options: Parameters<Client["callTool"]>[1] = {}) => {
    const result = await client.callTool({ name, arguments: { ...input } }, { timeout: 600_000, ...options });
    const text = result.content.map((part) => (part.type === "text" ? part.text : "")).join("");
    return { text, isError: result.isError ?? false, data: result.structuredContent as ReturnType<typeof JSON.parse> };
  };
  return { client, call, pid: transport.pid!, close: () => client.close() };
}
