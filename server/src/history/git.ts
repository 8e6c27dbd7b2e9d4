import { existsSync } from "node:fs";
import path from "node:path";
import { Failure } from "../system/failure";
import { upwardsFrom } from "../system/files";
import { runProcess, type ProcessResult } from "../system/run-process";
import { findExecutable } from "../toolchain/toolchain";

const TIME_LIMIT_MS = 20_000;

/**
 * A repository's configuration can name programs: filters, a file monitor, and what fetches the missing objects
 * of a partial clone. Only commands that read objects are used, which start none of the first two, and may not fetch.
 */
const GUARDS = ["--no-pager", "--literal-pathspecs", "-c", "core.fsmonitor=false", "-c", "protocol.allow=never"];
const ENVIRONMENT = {
  GIT_ALLOW_PROTOCOL: "none",
  GIT_NO_LAZY_FETCH: "1",
  GIT_TERMINAL_PROMPT: "0",
  GIT_OPTIONAL_LOCKS: "0",
  // A hook sets these for its own repository.
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
};

/** The top folder of the repository, worktree or submodule that holds a folder. */
export function repositoryOf(folder: string): string | undefined {
  return upwardsFrom(folder).find((directory) => existsSync(path.join(directory, ".git")));
}

/** Reads a repository's commits, and never its index or its working files. Rejects with `Failure`. */
export class Repository {
  constructor(
    readonly top: string,
    private readonly signal?: AbortSignal,
  ) {}

  async commitOf(revision: string): Promise<string> {
    const found = revision.startsWith("-")
      ? undefined
      : await this.run(["rev-parse", "--verify", "--quiet", `${revision}^{commit}`]);
    if (found?.exitCode === 0 && /^[0-9a-f]+$/.test(found.stdout.trim())) return found.stdout.trim();
    const reason = found?.stderr.trim().split("\n")[0];
    throw new Failure(`git knows no commit \`${revision}\` in ${this.top}${reason ? ` (${reason})` : ""}.`);
  }

  /** The ids of a commit's Rust files under some folders, by their paths on disk. */
  async rustFiles(commit: string, folders: readonly string[]): Promise<Map<string, string>> {
    const names = folders.map((folder) => path.relative(this.top, folder).split(path.sep).join("/") || ".");
    const listing = this.checked(await this.run(["ls-tree", "-r", "-z", commit, "--", ...names]));
    const entries = Array.from(listing.matchAll(/(?:^|\0)100\d+ blob (\w+)\t([^\0]+\.rs)(?=\0)/g));
    return new Map(entries.map(([, id = "", name = ""]) => [path.join(this.top, name), id]));
  }

  /** By id, without those that the clone lacks. */
  async texts(ids: readonly string[]): Promise<Map<string, string>> {
    const texts = new Map<string, string>();
    if (ids.length === 0) return texts;
    // Sizes count bytes, which decoding loses, so each text is found by the heading before it. No text holds its own id.
    const output = this.checked(await this.run(["cat-file", "--batch"], `${ids.join("\n")}\n`));
    let end = output.length;
    for (const id of ids.toReversed()) {
      const start = output.lastIndexOf(`${id} `, end);
      const heading = output.slice(start, output.indexOf("\n", start) + 1);
      if (heading.startsWith(`${id} blob `)) texts.set(id, output.slice(start + heading.length, end - 1));
      end = start;
    }
    return texts;
  }

  private run(args: readonly string[], input?: string): Promise<ProcessResult> {
    const command = findExecutable("git");
    if (!command) throw new Failure("git was not found on the PATH.");
    const { top: cwd, signal } = this;
    return runProcess({
      command,
      args: [...GUARDS, ...args],
      cwd,
      env: ENVIRONMENT,
      input,
      signal,
      timeLimitMs: TIME_LIMIT_MS,
    });
  }

  private checked({ exitCode, stdout, stderr }: ProcessResult): string {
    if (exitCode !== 0) throw new Failure(`git could not read ${this.top}: ${stderr.trim().split("\n")[0]}`);
    return stdout;
  }
}
