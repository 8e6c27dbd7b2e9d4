import { McpServer } from "@modelcontextprotocol/server";
import { serveStdio } from "@modelcontextprotocol/server/stdio";
import { version } from "../../../package.json";
import { remark } from "../cli/open-catalog";
import type { CheckOptions } from "../cli/open-check";
import { Session } from "./session";
import { checkTool } from "./tools/check";
import { explainTool } from "./tools/explain";
import { fixTool } from "./tools/fix";
import { tryEditTool } from "./tools/try-edit";

const INSTRUCTIONS =
  "For Rust in this directory, call `check` in place of `cargo check`: it is shorter, and has fixes that the compiler " +
  "has confirmed. `fix` gives them as one diff. Compile an idea of your own with `try_edit` before you write it. " +
  "No tool changes your files.";

/** Serves until the client closes standard input. */
export function serve(options: CheckOptions): Promise<number> {
  const session = new Session(options);
  const connection = serveStdio(
    () => {
      const server = new McpServer({ name: "errata", title: "Errata", version }, { instructions: INSTRUCTIONS });
      for (const register of [checkTool, fixTool, tryEditTool, explainTool]) register(server, session);
      return server;
    },
    { onerror: (error) => remark(`errata: ${error.message}`) },
  );
  return new Promise((resolve) => {
    const end = (): void => {
      session.stop();
      void connection.close().finally(() => resolve(0));
    };
    process.stdin.once("end", end).once("error", end);
  });
}
