import { readFileSync, readdirSync, rmSync } from "node:fs";
import path from "node:path";
import { parse, stringify } from "smol-toml";
import type { Texts } from "../../../../diagnostics/src/compiler/edits";
import { runProcess } from "../../../../server/src/system/run-process";
import { requireExecutable } from "../../../../server/src/toolchain/toolchain";
import { copyOfRealCrate, type PinnedCrate } from "../../../support/real-crates";
import { writeFiles } from "../../../support/rustc";
import { cached } from "../../result-cache";

export interface CargoError {
  code: string | null;
  message: string;
}

/** A published crate in a folder of its own, which plain cargo judges with some files replaced. */
export class CrateCopy {
  private constructor(
    readonly crate: PinnedCrate,
    readonly folder: string,
    /** The Rust files as published but with LF, by their path in the package. */
    readonly originals: Texts,
  ) {}

  static async make(crate: PinnedCrate, folder: string) {
    await copyOfRealCrate(crate, folder);
    // Benchmarks need a nightly compiler, so the crate would have errors before it is changed.
    rmSync(path.join(folder, "benches"), { recursive: true, force: true });
    const manifest = parse(readFileSync(path.join(folder, "Cargo.toml"), "utf8"));
    delete manifest.bench;
    writeFiles(folder, [["Cargo.toml", stringify(manifest)]]);
    const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".rs"));
    const read = (file: string) =>
      [file.replaceAll(path.sep, "/"), readFileSync(path.join(folder, file), "utf8").replaceAll("\r\n", "\n")] as const;
    return new CrateCopy(crate, folder, new Map(files.sort().map(read)));
  }

  async withChanges<T>(changed: Texts, use: () => Promise<T>) {
    writeFiles(this.folder, changed);
    try {
      return await use();
    } finally {
      writeFiles(
        this.folder,
        [...this.originals].filter(([file]) => changed.has(file)),
      );
    }
  }

  errorsWith(changed: Texts): Promise<CargoError[]> {
    return cached(["crate errors", this.crate, [...changed]], async () => {
      const { exitCode, stdout, stderr } = await this.cargo(changed, "check", "--all-targets", "--message-format=json");
      const errors = stdout
        .split("\n")
        .flatMap((line) => (line.startsWith("{") ? (JSON.parse(line).message ?? []) : []))
        .filter(({ level }) => level === "error")
        .map(({ code, message }) => ({ code: code?.code ?? null, message }));
      if (exitCode !== 0 && errors.length === 0) throw new Error(`cargo cannot check ${this.crate.name}:\n${stderr}`);
      return errors;
    });
  }

  passesTestsWith(changed: Texts): Promise<boolean> {
    return cached(
      ["crate tests", this.crate, [...changed]],
      async () => (await this.cargo(changed, "test")).exitCode === 0,
    );
  }

  private cargo(changed: Texts, ...args: string[]) {
    const command = requireExecutable("cargo");
    return this.withChanges(changed, () =>
      runProcess({ command, args: [...args, "--offline"], cwd: this.folder, timeLimitMs: 1_800_000 }),
    );
  }
}
