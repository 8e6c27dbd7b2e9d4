import type { McpServer, ServerContext, StandardSchemaWithJSON, ToolAnnotations } from "@modelcontextprotocol/server";
import type * as z from "zod";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import { shortened } from "../../../diagnostics/src/render/shortened";
import { Cancelled, Failure, messageOf } from "../system/failure";
import type { Call, Session } from "./session";

/** A client may give up on a call that is silent for long, as one is while cargo builds the dependencies. */
const HEARTBEAT_MS = 5000;
const LONGEST_ERROR = 1500;
const MOST_ISSUES = 3;

/** The same facts twice, since a client shows its model one or the other. */
export interface Answer {
  lines: (string | false | undefined)[];
  /** Follows the lines with every byte kept, so that it applies. */
  diff?: string;
  data: Record<string, unknown>;
}

export interface Tool<Input> {
  name: string;
  description: string;
  input: z.ZodType<Input>;
  /** Right arguments, to show after wrong ones. */
  example: Input;
  annotations: ToolAnnotations;
  /** A `Failure` says how to call again. */
  run(input: Input, session: Session, call: Call): Promise<Answer>;
}

/** Gives the function that registers it. */
export function tool<Input>(definition: Tool<Input>): (server: McpServer, session: Session) => void {
  const { name, description, annotations } = definition;
  return (server, session) =>
    server.registerTool(
      name,
      { description, annotations, inputSchema: withExample(definition) },
      async (input, context) => {
        try {
          const { lines, diff, data } = await withProgress(context, (call) => definition.run(input, session, call));
          const text = [withoutControls(lines.filter(Boolean).join("\n")), diff].filter(Boolean).join("\n");
          return { content: [{ type: "text", text }], structuredContent: data };
        } catch (error) {
          return { content: [{ type: "text", text: errorText(error) }], isError: true };
        }
      },
    );
}

function errorText(error: unknown): string {
  const isExpected = error instanceof Failure || error instanceof Cancelled;
  const text = isExpected ? error.message : `Errata failed unexpectedly: ${messageOf(error)}. Use cargo for this step.`;
  return shortened(withoutControls(text), LONGEST_ERROR);
}

function withExample<Input>({ input, example }: Tool<Input>): StandardSchemaWithJSON<unknown, Input> {
  const { version, vendor, jsonSchema } = input["~standard"];
  const validate = (value: unknown): { value: Input } | { issues: { message: string }[] } => {
    const { success, data, error } = input.safeParse(value);
    if (success) return { value: data };
    const issues = error.issues
      .slice(0, MOST_ISSUES)
      .map(({ path, message }) => shortened(path.length > 0 ? `\`${path.join(".")}\`: ${message}` : message, 200));
    return { issues: [{ message: `${issues.join("; ")}. Call again with arguments like ${JSON.stringify(example)}` }] };
  };
  return { "~standard": { version, vendor, jsonSchema, validate } };
}

async function withProgress<T>({ mcpReq }: ServerContext, job: (call: Call) => Promise<T>): Promise<T> {
  const progressToken = mcpReq._meta?.progressToken;
  const { signal } = mcpReq;
  let progress = 0;
  let latest = "Working";
  const report = (message: string): void => {
    latest = message;
    if (progressToken === undefined || signal.aborted) return;
    const params = { progressToken, progress: ++progress, message };
    // The client may have gone.
    mcpReq.notify({ method: "notifications/progress", params }).catch(() => undefined);
  };
  const heartbeat = setInterval(() => report(latest), HEARTBEAT_MS);
  return job({ signal, report }).finally(() => clearInterval(heartbeat));
}
