import { ProblemReader } from "../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../diagnostics/src/compiler/sources";
import { wholeProgram } from "../../diagnostics/src/registry/doctest";
import { runProcess } from "../../server/src/system/run-process";
import { withScratchDirectory } from "../../server/src/system/scratch";
import { toolchain } from "../support/rustc";

/** Nightly features are allowed only to an example that asks for one. */
export async function checkExampleSource(source: string, edition: string) {
  const program = wholeProgram(source);
  const { rustc } = await toolchain();
  const { stderr, exitCode } = await withScratchDirectory((cwd) =>
    runProcess({
      command: rustc,
      args: ["-", `--edition=${edition}`, "--emit=metadata", "--error-format=json"],
      input: program,
      env: { RUSTC_BOOTSTRAP: source.includes("#![feature(") ? "1" : undefined },
      cwd,
    }),
  );
  const problems = new ProblemReader(sourcesOf(new Map([["<anon>", program]]))).readOutput(stderr);
  if (exitCode !== 0 && problems.length === 0) throw new Error(`rustc failed: ${stderr}`);
  return problems;
}
