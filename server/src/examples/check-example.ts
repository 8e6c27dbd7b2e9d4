import { writeFileSync } from "node:fs";
import path from "node:path";
import { errorsOf, type Problem } from "../../../diagnostics/src/compiler/problem";
import { ProblemReader } from "../../../diagnostics/src/compiler/rustc-json";
import { sourcesOf } from "../../../diagnostics/src/compiler/sources";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import type { Example } from "../../../diagnostics/src/registry/entry";
import { judgeExample, type ExampleVerdict } from "../../../diagnostics/src/registry/example-verdict";
import { toolOf } from "../registry/index-locations";
import { Failure } from "../system/failure";
import { runProcess } from "../system/run-process";
import { withScratchDirectory } from "../system/scratch";
import type { Toolchain } from "../toolchain/toolchain";

export interface ExampleCheck extends ExampleVerdict {
  /** The compiler's text, without colour. Its line numbers are those of `wholeProgram(source)`. */
  output: string;
  /** The codes of the errors, each once, in order. */
  codes: string[];
}

export interface CheckOptions {
  signal?: AbortSignal | undefined;
  env?: Readonly<Record<string, string | undefined>> | undefined;
}

interface Compilation {
  compiled: boolean;
  problems: Problem[];
  /** Its refusal, when the compiler does not have the edition. */
  unknownEdition?: string;
}

/** rustdoc's default, which the compiler's own index is tested with. */
export const DEFAULT_EDITION = "2015";

const FILE = "example.rs";
const UNKNOWN_EDITION =
  /^(?:error: )?(?:argument for `--edition`|edition \d+ is unstable|the crate requires edition).*/;

/** Compiles an example as rustdoc would. It is never run. */
export async function checkExample(
  example: Pick<Example, "source" | "expect" | "codes" | "edition">,
  toolchain: Toolchain,
  { signal, env }: CheckOptions = {},
): Promise<ExampleCheck> {
  const wantsClippy = /#!\[(?:warn|deny)\(clippy::/.test(example.source);
  const clippy = wantsClippy ? toolOf(toolchain, "clippy-driver") : undefined;
  const args = [FILE, "--crate-type=bin", `--edition=${example.edition ?? DEFAULT_EDITION}`, "--error-format=json"];
  // Clippy's examples are tested with rustc, where none of its lints is an error.
  if (clippy && example.expect !== "fail") args.push("--warn=clippy::correctness");

  const { compiled, problems, unknownEdition } = await withScratchDirectory(async (directory) => {
    const emit = (kind: string): Promise<Compilation> =>
      compile(clippy ?? toolchain.rustc, [...args, `--emit=${kind}`], directory, { signal, env });
    writeFileSync(path.join(directory, FILE), wholeProgram(example.source));
    // Some errors show only when code is generated. Linking is slow, and shows still fewer.
    const generated = await emit("obj");
    return generated.compiled && example.expect === "fail" ? emit("link") : generated;
  });

  const errors = errorsOf(problems);
  const outcome = {
    compiled,
    codes: codesOf(errors),
    warnings: codesOf(problems.filter(({ level }) => level === "warning")),
    firstError: errors[0]?.message,
    lacksClippy: wantsClippy && !clippy,
    lacksEdition: unknownEdition !== undefined,
  };
  const allowsFeatures = /nightly|dev/.test(toolchain.release) || { ...process.env, ...env }.RUSTC_BOOTSTRAP === "1";
  const output = unknownEdition ?? problems.map(({ rendered }) => rendered.trimEnd()).join("\n\n");
  return { ...judgeExample(example, outcome, { ...toolchain, allowsFeatures }), output, codes: outcome.codes };
}

async function compile(command: string, args: string[], cwd: string, options: CheckOptions): Promise<Compilation> {
  const { exitCode, signal, stderr } = await runProcess({ command, args, cwd, ...options });
  // A linker's message names the files that it was given.
  const output = stderr.replaceAll(JSON.stringify(cwd + path.sep).slice(1, -1), "");
  const problems = new ProblemReader(sourcesOf(new Map())).readOutput(output);
  if (exitCode === 0) return { compiled: true, problems };
  // An old compiler refuses an edition before it starts to speak JSON.
  const complaint = problems.findLast(({ level }) => level === "error")?.message ?? output.trim();
  const unknownEdition = UNKNOWN_EDITION.exec(complaint)?.[0];
  if (unknownEdition) return { compiled: false, problems: [], unknownEdition };
  if (exitCode === 1 && errorsOf(problems).length > 0) return { compiled: false, problems };
  const cause = signal ?? (complaint.split("\n")[0] || `exit code ${exitCode}`);
  throw new Failure(`The compiler stopped without judging the example (${cause}). Try another toolchain.`);
}

function codesOf(problems: readonly Problem[]): string[] {
  return [...new Set(problems.flatMap(({ code }) => code ?? []))];
}
