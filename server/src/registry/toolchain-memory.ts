import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { writeAtomically } from "../system/atomic-write";
import { currentHost, executableCandidates, rustupHome } from "../system/platform";
import type { Toolchain } from "../toolchain/toolchain";
import { checksum } from "./index-file";
import { registryCacheDirectory } from "./index-locations";

/** What picks a toolchain: rustup's files, and those of the version managers that wrap it. */
const CHOOSERS = ["rust-toolchain", "rust-toolchain.toml", ".tool-versions", "mise.toml"];
const VARIABLES = ["RUSTC", "RUSTUP_TOOLCHAIN", "RUSTUP_HOME", "LD_LIBRARY_PATH"];
const MOST_REMEMBERED = 32;

interface Memory {
  fingerprint: string;
  toolchain: Toolchain;
}

/**
 * Asking the compiler which toolchain a directory uses takes longer than all the rest of
 * `errata explain`, so the answer is kept until anything that it depends on changes.
 */
export class ToolchainMemory {
  /** False on a machine with no Rust. */
  readonly hasCompiler: boolean;
  private readonly surroundings: string[];
  private readonly file = path.join(registryCacheDirectory(), "toolchains.json");

  constructor(private readonly directory: string) {
    const launcher = process.env.RUSTC ?? executableCandidates(currentHost(), "rustc").find((file) => stampOf(file));
    this.hasCompiler = launcher !== undefined;
    this.surroundings = launcher === undefined ? [] : surroundingsOf(directory, launcher);
  }

  recall(): Toolchain | undefined {
    const memory = readMemories(this.file).get(this.directory);
    return memory && memory.fingerprint === this.fingerprintOf(memory.toolchain) ? memory.toolchain : undefined;
  }

  remember(toolchain: Toolchain): void {
    const memories = readMemories(this.file);
    memories.delete(this.directory);
    memories.set(this.directory, { fingerprint: this.fingerprintOf(toolchain), toolchain });
    try {
      writeAtomically(this.file, JSON.stringify([...memories].slice(-MOST_REMEMBERED)));
    } catch {
      // The compiler is then asked each time.
    }
  }

  private fingerprintOf({ rustc, version }: Toolchain): string {
    return checksum([...this.surroundings, stampOf(rustc), version].join("\n"));
  }
}

function surroundingsOf(directory: string, launcher: string): string[] {
  const files = [launcher, path.join(rustupHome(currentHost()), "settings.toml")];
  for (let folder = directory, last = ""; folder !== last; [last, folder] = [folder, path.dirname(folder)]) {
    files.push(...CHOOSERS.map((name) => `${folder}${path.sep}${name}`));
  }
  return [launcher, ...VARIABLES.map((name) => process.env[name] ?? ""), ...files.map(stampOf)];
}

/** Empty for a file that is not there. Some installers give every file one date, but cannot set the change time. */
function stampOf(file: string): string {
  try {
    const stat = statSync(file, { throwIfNoEntry: false });
    return stat ? `${stat.ino} ${stat.size} ${stat.mtimeMs} ${stat.ctimeMs}` : "";
  } catch {
    return "";
  }
}

function readMemories(file: string): Map<string, Memory> {
  try {
    const memories = JSON.parse(readFileSync(file, "utf8")) as [string, Memory][];
    const fields = ["rustc", "sysroot", "version", "release", "host"] as const;
    return new Map(
      memories.filter(([, { toolchain }]) => fields.every((field) => typeof toolchain[field] === "string")),
    );
  } catch {
    return new Map();
  }
}
