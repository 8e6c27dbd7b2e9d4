#!/usr/bin/env node
import { createRequire } from "node:module";
import { withoutControls } from "../../../diagnostics/src/render/plain-text";
import type * as Explain from "./explain-at-once";
import type * as Program from "./program";

/** The other bundles are loaded by name, so that `errata explain` does not parse them. */
function requireBundle(name: string): unknown {
  return createRequire(__filename)(`./${name}.js`);
}

function explainAtOnce(code: string): boolean {
  return (requireBundle("explain") as typeof Explain).explainAtOnce(code);
}

async function main(args: string[]): Promise<number | undefined> {
  const [command, operand = "-"] = args;
  if (command === "explain" && args.length === 2 && !operand.startsWith("-") && explainAtOnce(operand)) return 0;
  // `errata list | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) =>
    process.exit(error.code === "EPIPE" ? process.exitCode : 2),
  );
  const serve = (): void => void requireBundle("server");
  if (args.join(" ") === "lsp --stdio") return void serve();
  return (requireBundle("program") as typeof Program).runProgram(args, serve);
}

main(process.argv.slice(2)).then(
  (exitCode) => (process.exitCode = exitCode),
  (error: unknown) => {
    // By name, since each bundle has its own class.
    const isExpected = error instanceof Error && error.name === "Failure";
    const message = isExpected
      ? error.message
      : `unexpected failure: ${String(error)}. Run it again with ERRATA_DEBUG=1 for the details.`;
    process.stderr.write(`errata: ${withoutControls(message).replace(/\s*\n\s*/g, " ")}\n`);
    if (process.env.ERRATA_DEBUG && error instanceof Error)
      process.stderr.write(`${withoutControls(error.stack ?? "")}\n`);
    process.exitCode = 2;
  },
);
