import { existsSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { Failure } from "../../../server/src/system/failure";
import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { costOf, type Cost } from "./cost";
import { TIME_LIMIT_MS, readProject, type WorkFolder } from "./work-folder";

export interface Repair {
  /** As they are on disk afterwards. */
  files: Texts;
  /** What Errata claims. */
  compiles: boolean;
  titles: string[];
  guesses: string[];
  /** Why the command gave no answer. */
  trouble?: string;
  cost: Cost;
  /** The cargo checks and the compilers that it started itself. */
  rounds: number;
}

interface Answer {
  compiles: boolean;
  fixes: { title: string }[];
  guesses?: { title: string }[];
}

/** A build of the command, of any version. */
export class ErrataCommand {
  private constructor(
    private readonly script: string,
    private readonly help: string,
  ) {}

  static async at(given: string) {
    const script = path.resolve(given);
    if (!existsSync(script)) throw new Error(`${script} does not exist. Run \`npm run build\`.`);
    const { stdout } = await runProcess({ command: process.execPath, args: [script, "fix", "--help"], cwd: "." });
    return new ErrataCommand(script, stdout);
  }

  has(flag: string) {
    return this.help.includes(flag);
  }

  /** Lets it build the dependencies of what is laid out, unless it has been in this folder before. */
  async warmUp(folder: WorkFolder) {
    if (existsSync(folder.errataCache)) return;
    await runProcess({
      command: process.execPath,
      args: [this.script, "check", "--no-fixes"],
      cwd: folder.directory,
      env: { ...folder.env, ERRATA_CACHE_DIR: folder.errataCache },
      timeLimitMs: TIME_LIMIT_MS,
    });
  }

  /** Runs `fix --write` on what is laid out in the folder. */
  fix(folder: WorkFolder, flags: string[] = []) {
    return withScratchDirectory(async (scratch): Promise<Repair> => {
      const log = path.join(scratch, "runs");
      writeFileSync(log, "");
      const counter = path.join(__dirname, "count-compilers.cjs");
      const { value, cost } = await costOf(() =>
        runProcess({
          command: process.execPath,
          args: ["--require", counter, this.script, "fix", "--write", "--json", ...flags],
          cwd: folder.directory,
          env: { ...folder.env, ERRATA_CACHE_DIR: folder.errataCache, COMPILER_RUNS_FILE: log },
          timeLimitMs: TIME_LIMIT_MS,
        }).catch((error: unknown) => {
          if (error instanceof Failure) return { stdout: "", stderr: error.message };
          throw error;
        }),
      );
      const answer = value.stdout.startsWith("{") ? (JSON.parse(value.stdout) as Answer) : undefined;
      return {
        files: readProject(folder.directory).files,
        compiles: answer?.compiles ?? false,
        titles: answer?.fixes.map(({ title }) => title) ?? [],
        guesses: answer?.guesses?.map(({ title }) => title) ?? [],
        trouble: answer ? undefined : value.stderr.trim().slice(0, 400),
        cost,
        rounds: readFileSync(log, "utf8").split("\n").length - 1,
      };
    });
  }
}
