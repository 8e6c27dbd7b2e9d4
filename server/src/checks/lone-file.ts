import path from "node:path";
import { withChanges, type Sources } from "../../../diagnostics/src/compiler/sources";
import type { RustcDiagnostic } from "../../../diagnostics/src/compiler/rustc-json";
import { entriesOf } from "../system/files";
import type { ProcessRequest } from "../system/run-process";
import { makeScratchDirectory, withScratchDirectory } from "../system/scratch";
import { requireExecutable, type Toolchain } from "../toolchain/toolchain";
import { filesReadBy } from "./dep-info";
import { DiskSources, checkUntilSteady } from "./disk-sources";
import type { CheckSettings, Project, ProjectCheck } from "./project";
import { ProjectToolchain, toolOptions } from "./project-toolchain";
import { readProblems, withinLimit } from "./read-problems";
import { runRustc } from "./run-rustc";
import { Mirror } from "./trials/mirror";
import { TrialRunner } from "./trials/trial-runner";

const NO_MAIN = "E0601";
/** A fix may declare a neighbour as a module, so neighbours count as content, up to this many. */
const MOST_NEIGHBOURS = 100;

interface Compilation extends Pick<ProcessRequest, "signal" | "lowPriority" | "thread"> {
  toolchain: Toolchain;
  sources: Sources;
  directory: string;
}

/** A file outside any Cargo project, with the modules that it declares. */
export class LoneFile implements Project {
  private readonly directory: string;
  private readonly toolchain: ProjectToolchain;
  private readonly trials = new TrialRunner(() => new Mirror(makeScratchDirectory()));

  constructor(
    readonly anchor: string,
    private readonly settings: CheckSettings,
  ) {
    this.directory = path.dirname(anchor);
    this.toolchain = new ProjectToolchain(this.directory, settings);
  }

  check(signal?: AbortSignal): Promise<ProjectCheck> {
    return checkUntilSteady(async (): Promise<ProjectCheck & { sources: DiskSources }> => {
      const { directory } = this;
      const toolchain = await this.toolchain.get();
      const files = [this.anchor];
      const sources = new DiskSources({ root: directory, sysroot: toolchain.sysroot, listFiles: () => files });
      const { diagnostics, read } = await this.compile({ toolchain, sources, directory, signal });
      const problems = withinLimit(readProblems(sources, { directory }, diagnostics));
      files.push(...[...read, ...problems.map((problem) => problem.file)].filter((file) => file.endsWith(".rs")));
      const content = {
        version: toolchain.version,
        root: directory,
        directories: [],
        files: [...files, ...this.neighbours()],
      };
      const trial: ProjectCheck["trial"] = (changed, options = {}) =>
        this.trials.run(content, changed, options.signal, async (mirror) => {
          const place = mirror.placeOf(directory);
          const tried = withChanges(sources, changed);
          const result = await this.compile({
            toolchain,
            sources: tried,
            ...place,
            signal: options.signal,
            thread: options.thread,
            lowPriority: true,
          });
          return withinLimit(readProblems(tried, place, result.diagnostics));
        });
      return { toolchain, sources, problems, trial, covers: (file) => files.includes(file) };
    });
  }

  dispose(): void {
    this.trials.close();
  }

  private neighbours(): string[] {
    const names = entriesOf(this.directory).filter((entry) => entry.isFile() && entry.name.endsWith(".rs"));
    return names.slice(0, MOST_NEIGHBOURS).map((entry) => path.join(this.directory, entry.name));
  }

  private async compile(compilation: Compilation): Promise<{ diagnostics: RustcDiagnostic[]; read: string[] }> {
    const text = compilation.sources.read(this.anchor) ?? "";
    const hasMain = /\bfn\s+main\s*\(/.test(text);
    const plain = async (): ReturnType<LoneFile["compileAs"]> => {
      const result = await this.compileAs(compilation, ["--crate-type", hasMain ? "bin" : "lib"]);
      // That `main` was in a comment, a string or a module.
      const lacksMain = result.diagnostics.some((diagnostic) => diagnostic.code?.code === NO_MAIN);
      return hasMain && lacksMain ? this.compileAs(compilation, ["--crate-type", "lib"]) : result;
    };
    const mayHaveTests = /\btest\b|\bmod\s+\w+\s*;/.test(text);
    const results = await Promise.all([plain(), ...(mayHaveTests ? [this.compileAs(compilation, ["--test"])] : [])]);
    return {
      diagnostics: results.flatMap((result) => result.diagnostics),
      read: results.flatMap((result) => result.read),
    };
  }

  private compileAs(
    compilation: Compilation,
    kind: string[],
  ): Promise<{ diagnostics: RustcDiagnostic[]; read: string[] }> {
    const { toolchain, sources, directory, signal, lowPriority, thread } = compilation;
    const { check } = this.settings;
    const name = path.basename(this.anchor);
    // rustc names the crate after the file, and refuses a name with a space or a dot.
    const needsName = !/^[\w-]+\.rs$/.test(name) && !sources.read(this.anchor)?.includes("crate_name");
    return withScratchDirectory(async (output) => {
      const diagnostics = await runRustc({
        command:
          check.command === "clippy" ? requireExecutable("clippy-driver", toolOptions(this.settings)) : toolchain.rustc,
        args: [
          name.startsWith("-") || name.startsWith("@") ? `./${name}` : name,
          ...kind,
          ...(needsName ? ["--crate-name", "main"] : []),
          ...["--edition", check.edition, "--error-format=json", "--emit=dep-info,metadata", "--out-dir", output],
        ],
        cwd: directory,
        env: check.extraEnv,
        timeLimitMs: check.timeoutSeconds * 1000,
        signal,
        lowPriority,
        thread,
      });
      const depInfo = entriesOf(output).find((entry) => entry.name.endsWith(".d"));
      return { diagnostics, read: (depInfo && filesReadBy(path.join(output, depInfo.name), directory)) ?? [] };
    });
  }
}
