import path from "node:path";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import type { RustcDiagnostic } from "../../../diagnostics/src/compiler/rustc-json";
import type { Sources } from "../../../diagnostics/src/compiler/sources";
import { entriesOf } from "../system/files";
import { currentHost, executableName } from "../system/platform";
import { runProcess, type ProcessRequest } from "../system/run-process";
import { withScratchDirectory } from "../system/scratch";
import { requireExecutable, type Toolchain } from "../toolchain/toolchain";
import { readDepInfo } from "./dep-info";
import type { CheckSettings } from "./project";
import { toolOptions, toolchainVariables } from "./project-toolchain";
import { readProblems, type CompilerPlace } from "./read-problems";
import { runRustc } from "./run-rustc";
import { notBuilt, observeTests, type TestOptions, type TestRun } from "./trials/test-run";

const NO_MAIN = "E0601";

export interface Compilation extends CompilerPlace, Pick<ProcessRequest, "signal" | "lowPriority" | "thread"> {
  toolchain: Toolchain;
  sources: Sources;
}

interface Compiled {
  diagnostics: RustcDiagnostic[];
  /** The paths in its dep-info. */
  read: string[];
}

/** Runs the compiler on a crate that has no Cargo.toml, or on its copy. */
export class LoneCompiler {
  constructor(
    private readonly rootFile: string,
    private readonly settings: CheckSettings,
  ) {}

  async check(compilation: Compilation): Promise<Compiled> {
    const text = compilation.sources.read(this.rootFile) ?? "";
    const hasMain = /\bfn\s+main\s*\(/.test(text);
    const plain = async (): Promise<Compiled> => {
      const result = await this.checkAs(compilation, ["--crate-type", hasMain ? "bin" : "lib"]);
      // That `main` was in a comment, a string or a module.
      const lacksMain = result.diagnostics.some((diagnostic) => diagnostic.code?.code === NO_MAIN);
      return hasMain && lacksMain ? this.checkAs(compilation, ["--crate-type", "lib"]) : result;
    };
    const mayHaveTests = /\btest\b|\bmod\s+\w+\s*;/.test(text);
    const results = await Promise.all([plain(), ...(mayHaveTests ? [this.checkAs(compilation, ["--test"])] : [])]);
    return {
      diagnostics: results.flatMap((result) => result.diagnostics),
      read: results.flatMap((result) => result.read),
    };
  }

  test(compilation: Compilation, options: TestOptions): Promise<TestRun> {
    const { toolchain, sources, directory, thread } = compilation;
    return withScratchDirectory(async (output) => {
      const program = path.join(output, executableName(currentHost(), "tests"));
      const diagnostics = await this.compile(toolchain.rustc, compilation, ["--test", "-o", program]);
      const errors = errorsOf(readProblems(sources, compilation, diagnostics));
      if (errors.length > 0) return notBuilt(errors);
      const env = { ...this.settings.check.extraEnv, PWD: directory };
      return observeTests(
        options,
        (limits) =>
          runProcess({ command: program, args: [], cwd: directory, env, thread, lowPriority: true, ...limits }),
        () => [path.basename(this.rootFile)],
      );
    });
  }

  private checkAs(compilation: Compilation, kind: string[]): Promise<Compiled> {
    const { toolchain, directory } = compilation;
    const usesClippy = this.settings.check.command === "clippy";
    const command = usesClippy ? requireExecutable("clippy-driver", toolOptions(this.settings)) : toolchain.rustc;
    return withScratchDirectory(async (output) => {
      const diagnostics = await this.compile(command, compilation, [
        ...kind,
        "--emit=dep-info,metadata",
        "--out-dir",
        output,
      ]);
      const depInfo = entriesOf(output).find((entry) => entry.name.endsWith(".d"));
      return { diagnostics, read: (depInfo && readDepInfo(path.join(output, depInfo.name), directory)?.paths) ?? [] };
    });
  }

  private compile(command: string, compilation: Compilation, args: string[]): Promise<RustcDiagnostic[]> {
    const { toolchain, sources, directory, signal, lowPriority, thread } = compilation;
    const { check } = this.settings;
    const name = path.basename(this.rootFile);
    // rustc names the crate after the file, and refuses a name with a space or a dot.
    const needsName = !/^[\w-]+\.rs$/.test(name) && !sources.read(this.rootFile)?.includes("crate_name");
    return runRustc({
      command,
      args: [
        name.startsWith("-") || name.startsWith("@") ? `./${name}` : name,
        ...(needsName ? ["--crate-name", "main"] : []),
        ...["--edition", check.edition, "--error-format=json", ...args],
      ],
      cwd: directory,
      env: { ...check.extraEnv, ...toolchainVariables(toolchain) },
      timeLimitMs: check.timeoutSeconds * 1000,
      signal,
      lowPriority,
      thread,
    });
  }
}
