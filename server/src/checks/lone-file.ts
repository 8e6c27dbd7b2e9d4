import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { withChanges } from "../../../diagnostics/src/compiler/sources";
import { canonicalPath, displayName, upwardsFrom } from "../system/files";
import { makeScratchDirectory } from "../system/scratch";
import { DiskSources, checkUntilSteady, withOrigins } from "./disk-sources";
import { stampOfInputs } from "./input-stamp";
import { LoneCompiler, type Compilation } from "./lone-compiler";
import type { CheckSettings, Project, ProjectCheck, TrialOptions } from "./project";
import { ProjectToolchain } from "./project-toolchain";
import { readProblems, withinLimit } from "./read-problems";
import { Mirror } from "./trials/mirror";
import { TrialRunner } from "./trials/trial-runner";
import { requireChangesSeen } from "./trials/untriable";

/** A file outside any Cargo project, with the modules that it declares. */
export class LoneFile implements Project {
  private readonly directory: string;
  private readonly toolchain: ProjectToolchain;
  private readonly compiler: LoneCompiler;
  private readonly trials = new TrialRunner(() => new Mirror(makeScratchDirectory()));

  constructor(
    readonly anchor: string,
    private readonly settings: CheckSettings,
  ) {
    this.directory = path.dirname(anchor);
    this.toolchain = new ProjectToolchain(this.directory, settings);
    this.compiler = new LoneCompiler(anchor, settings);
  }

  check(signal?: AbortSignal): Promise<ProjectCheck> {
    return checkUntilSteady(async (): Promise<ProjectCheck & { sources: DiskSources }> => {
      const { directory } = this;
      const startedAt = Date.now();
      const toolchain = await this.toolchain.get();
      const files = [this.anchor];
      const sources = new DiskSources({ ownFolders: [directory], sysroot: toolchain.sysroot, listFiles: () => files });
      const { diagnostics, read } = await this.compiler.check({ toolchain, sources, directory, signal });
      const problems = withOrigins(withinLimit(readProblems(sources, { directory }, diagnostics)), sources, directory);
      const known = [...read.map(canonicalPath), ...problems.map((problem) => problem.file)];
      files.push(...known.filter((file) => file.endsWith(".rs")));
      const content = {
        version: toolchain.version,
        root: directory,
        packages: [],
        paths: () => [this.anchor, ...read, ...this.clippySettings()],
        needsRepository: false,
      };
      const onMirror = (mirror: Mirror, changed: Texts, { signal, thread, isAwaited }: TrialOptions): Compilation => ({
        toolchain,
        sources: withChanges(sources, changed),
        ...mirror.placeOf(directory),
        signal,
        thread,
        lowPriority: !isAwaited,
      });
      return {
        toolchain,
        sources,
        problems,
        notices: () => [],
        covers: (file) => files.includes(file),
        leavesOut: () => false,
        whyNotCompiled: (file) =>
          files.includes(file)
            ? undefined
            : `${displayName(directory, file)} was not compiled: a \`cfg\` leaves it out, or an earlier error hides it.`,
        // A folder changes when a missing module appears in it.
        stamp: () => stampOfInputs([...files, ...read, ...files.map((file) => path.dirname(file))], startedAt),
        areApart: () => false,
        trial: (changed, options = {}) =>
          this.trials.run(content, changed, options.signal, async (mirror) => {
            const compilation = onMirror(mirror, changed, options);
            const result = await this.compiler.check(compilation);
            requireChangesSeen(result.read, changed);
            return withinLimit(readProblems(compilation.sources, compilation, result.diagnostics));
          }),
        runTests: (changed, options = {}) =>
          this.trials.use(content, changed, options.signal, async (mirror) => {
            await mirror.widen("repository");
            return this.compiler.test(onMirror(mirror, changed, options), options).finally(() => mirror.restore());
          }),
      };
    });
  }

  isCold(): boolean {
    return false;
  }

  dispose(): void {
    this.trials.close();
  }

  private clippySettings(): string[] {
    const folders = this.settings.check.command === "clippy" ? upwardsFrom(this.directory) : [];
    return folders.flatMap((folder) => ["clippy.toml", ".clippy.toml"].map((name) => path.join(folder, name)));
  }
}
