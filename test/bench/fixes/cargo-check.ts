import { runProcess } from "../../../server/src/system/run-process";
import { withScratchDirectory } from "../../../server/src/system/scratch";
import { requireExecutable } from "../../../server/src/toolchain/toolchain";
import { writeFiles } from "../../support/rustc";
import { hasMain, hasTests } from "../check-source";
import { cached } from "../result-cache";

/** Whether `cargo check` passes on the program as a package. Only cargo's exit code is read. */
export function passesCargoCheck(source: string, edition: string) {
  return cached(["cargo check as a package", edition, source], () =>
    withScratchDirectory(async (cwd) => {
      // rustc refuses a crate that names itself otherwise than its package does.
      const name = /^#!\[crate_name = "(\w+)"\]/m.exec(source)?.[1] ?? "repaired";
      writeFiles(cwd, [
        ["Cargo.toml", `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n[workspace]\n`],
        [hasMain(source) ? "src/main.rs" : "src/lib.rs", source],
      ]);
      const { exitCode } = await runProcess({
        command: requireExecutable("cargo"),
        args: ["check", "--offline", "--quiet", ...(hasTests(source) ? ["--all-targets"] : [])],
        cwd,
        env: { CARGO_INCREMENTAL: "0", CARGO_TARGET_DIR: undefined },
        timeLimitMs: 600_000,
      });
      return exitCode === 0;
    }),
  );
}
