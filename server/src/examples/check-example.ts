import { writeFileSync } from "node:fs";
import path from "node:path";
import { parseDiagnosticLine, type RustcDiagnostic } from "../../../diagnostics/src/compiler/rustc-json";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import type { Example } from "../../../diagnostics/src/registry/entry";
import { UNKNOWN_EDITION, judgeExample, type ExampleVerdict } from "../../../diagnostics/src/registry/example-verdict";
import { toolOf } from "../registry/shelf-files";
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
  env?: Readonly<Record<string, string>> | undefined;
}

/** rustdoc's default, which the compiler's own index is tested with. */
export const DEFAULT_EDITION = "2015";

const FILE = "example.rs";
const CLOSING_REMARK = /^(aborting due to|\d+ warnings? emitted|For more information about|Some errors have detailed)/;

/** Compiles an example as rustdoc would. It is never run. */
export async function checkExample(
  example: Pick<Example, "source" | "expect" | "codes" | "edition">,
  toolchain: Toolchain,
  { signal, env }: CheckOptions = {},
): Promise<ExampleCheck> {
  const wantsClippy = /#!\[(?:warn|deny)\(clippy::/.test(example.source);
  const clippy = wantsClippy ? toolOf(toolchain, "clippy-driver") : undefined;
  const edition = example.edition ?? DEFAULT_EDITION;

  const compile = (directory: string, emit: string): Promise<Compilation> =>
    runCompiler(clippy ?? toolchain.rustc, directory, { signal, env }, [
      ...[FILE, "--crate-type=bin", `--edition=${edition}`, `--emit=${emit}`, "--error-format=json"],
      // Clippy's examples are written for rustc, where none of its lints is an error.
      ...(clippy && example.expect !== "fail" ? ["--warn=clippy::correctness"] : []),
    ]);

  const { compiled, diagnostics } = await withScratchDirectory(async (directory) => {
    writeFileSync(path.join(directory, FILE), wholeProgram(example.source));
    // Some errors show only when code is generated. Linking is slow, and shows still fewer.
    const generated = await compile(directory, "obj");
    return generated.compiled && example.expect === "fail" ? compile(directory, "link") : generated;
  });

  const codesAt = (level: string): string[] => [
    ...new Set(diagnostics.flatMap((item) => (item.level.startsWith(level) && item.code?.code) || [])),
  ];
  const [codes, warnings] = [codesAt("error"), codesAt("warning")];
  const firstError = diagnostics.find((item) => item.level.startsWith("error"))?.message;
  const outcome = { compiled, codes, warnings, firstError, lacksClippy: wantsClippy && !clippy };
  const output = diagnostics.map((item) => item.rendered ?? `${item.level}: ${item.message}\n`).join("");
  const allowsFeatures = /nightly|dev/.test(toolchain.release) || { ...process.env, ...env }.RUSTC_BOOTSTRAP === "1";
  return { ...judgeExample(example, outcome, { ...toolchain, allowsFeatures }), output: output.trimEnd(), codes };
}

interface Compilation {
  compiled: boolean;
  diagnostics: RustcDiagnostic[];
}

/** An unknown edition is refused before the compiler starts to speak JSON. */
function editionRefusal(line: string): RustcDiagnostic | undefined {
  const message = line.replace(/^error: /, "");
  if (!UNKNOWN_EDITION.test(message)) return undefined;
  return { level: "error", message, code: null, spans: [], children: [], rendered: line };
}

async function runCompiler(command: string, cwd: string, options: CheckOptions, args: string[]): Promise<Compilation> {
  const { exitCode, signal, stderr } = await runProcess({ command, args, cwd, ...options });
  // A linker's message names the files that it was given.
  const lines = stderr.replaceAll(JSON.stringify(cwd + path.sep).slice(1, -1), "").split("\n");
  const diagnostics = lines
    .flatMap((line) => parseDiagnosticLine(line) ?? editionRefusal(line) ?? [])
    .filter((item) => item.spans.length > 0 || !CLOSING_REMARK.test(item.message));
  const wasRejected = exitCode === 1 && diagnostics.some((item) => item.level.startsWith("error"));
  if (exitCode === 0 || wasRejected) return { compiled: exitCode === 0, diagnostics };
  const cause = signal ?? diagnostics.at(-1)?.message ?? (lines.find(Boolean) || `exit code ${exitCode}`);
  throw new Failure(
    `The compiler stopped without judging the example (${cause.split("\n")[0]}). Try another toolchain.`,
  );
}
