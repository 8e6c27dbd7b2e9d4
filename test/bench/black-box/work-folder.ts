import { existsSync, mkdirSync, readFileSync, readdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { runProcess } from "../../../server/src/system/run-process";
import { isRunning } from "../../../server/src/system/scratch";
import { requireExecutable } from "../../../server/src/toolchain/toolchain";
import { writeFiles } from "../../support/rustc";
import { DEV_CACHE } from "../result-cache";

/** Lock files, test data and whatever else a repair has no business with. */
export type Assets = ReadonlyMap<string, Buffer>;

export const TIME_LIMIT_MS = 1_800_000;

const SOURCE = /\.(rs|md)$|(^|\/)Cargo\.toml$/;

function namesIn(folder: string) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll(path.sep, "/"))
    .filter((name) => !/^(\.git|target)\//.test(name))
    .sort();
}

export function readProject(folder: string) {
  const [files, assets] = [new Map<string, string>(), new Map<string, Buffer>()];
  for (const name of namesIn(folder)) {
    const content = readFileSync(path.join(folder, name));
    if (SOURCE.test(name)) files.set(name, content.toString());
    else assets.set(name, content);
  }
  return { files, assets };
}

/** The first numbered folder that no running process holds. It stays, so that the next run finds its builds. */
export function claimPlace(purpose: string) {
  for (let number = 0; ; number++) {
    const place = path.join(DEV_CACHE, "work", `${purpose}-${number}`);
    const owner = path.join(place, "owner");
    mkdirSync(place, { recursive: true });
    const holder = existsSync(owner) ? Number(readFileSync(owner, "utf8")) : 0;
    if (holder > 0 && !isRunning(holder)) rmSync(owner, { force: true });
    try {
      writeFileSync(owner, String(process.pid), { flag: "wx" });
      return realpathSync(place);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
}

/** A folder in which one project after another is laid out. Those of one place share a target directory. */
export class WorkFolder {
  readonly directory: string;
  readonly errataCache: string;
  /** For cargo, git and Errata alike. */
  readonly env: Record<string, string | undefined>;

  constructor(
    private readonly place: string,
    name: string,
  ) {
    this.directory = path.join(place, "projects", name);
    this.errataCache = path.join(place, "errata", name);
    this.env = {
      CARGO_PROFILE_DEV_DEBUG: "0",
      CARGO_TARGET_DIR: undefined,
      CARGO_TERM_COLOR: "never",
      GIT_CEILING_DIRECTORIES: place,
      RUST_BACKTRACE: "0",
    };
    mkdirSync(this.directory, { recursive: true });
  }

  /** Leaves unchanged files alone, because cargo goes by file times. Any history is removed. */
  lay(files: Texts, assets: Assets) {
    rmSync(path.join(this.directory, ".git"), { recursive: true, force: true });
    this.write(files, assets);
  }

  /** The files as uncommitted changes in a repository whose one commit is `head`. */
  async layWithHistory(head: Texts, files: Texts, assets: Assets) {
    this.lay(head, assets);
    const identity = ["-c", "user.name=Errata", "-c", "user.email=errata@example.invalid"];
    for (const args of [["init"], ["add", "--all"], ["commit", "--no-gpg-sign", "--no-verify", "--message=Start"]]) {
      const request = { command: "git", args: [...identity, ...args], cwd: this.directory, env: this.env };
      const { exitCode, stderr } = await runProcess({ ...request, timeLimitMs: TIME_LIMIT_MS });
      if (exitCode !== 0) throw new Error(`git ${args[0]} failed: ${stderr}`);
    }
    this.write(files, assets);
  }

  cargo(args: string[], env: Record<string, string> = {}, timeLimitMs = TIME_LIMIT_MS) {
    return runProcess({
      command: requireExecutable("cargo"),
      args,
      cwd: this.directory,
      env: { ...this.env, CARGO_TARGET_DIR: path.join(this.place, "target"), ...env },
      timeLimitMs,
    });
  }

  private write(files: Texts, assets: Assets) {
    const wanted = new Map([...assets, ...[...files].map(([name, text]) => [name, Buffer.from(text)] as const)]);
    for (const name of namesIn(this.directory)) {
      const file = path.join(this.directory, name);
      if (wanted.get(name)?.equals(readFileSync(file))) wanted.delete(name);
      else if (!wanted.has(name)) this.remove(file);
    }
    writeFiles(this.directory, wanted);
  }

  /** An empty folder would still match a workspace's `members`. */
  private remove(entry: string) {
    rmSync(entry, { recursive: true });
    const parent = path.dirname(entry);
    if (parent !== this.directory && readdirSync(parent).length === 0) this.remove(parent);
  }
}
