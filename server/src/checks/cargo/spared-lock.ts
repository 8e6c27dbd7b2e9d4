import { copyFileSync, existsSync, mkdirSync, rmSync } from "node:fs";
import path from "node:path";
import { stampOf } from "../../system/files";
import { CargoRefusal } from "./output/cargo-failure";
import { minorOf } from "../../toolchain/release";
import type { CargoRequest } from "./run-cargo";

const FIRST_MINOR = { withFlag: 82, withSetting: 95, stable: 97 };
/** Unlike RUSTC_BOOTSTRAP it opens cargo's unstable options alone, so the compiler accepts the same code. */
const NIGHTLY_CARGO = { __CARGO_TEST_CHANNEL_OVERRIDE_DO_NOT_USE_THIS: "nightly" };

/** Keeps cargo from writing the project's Cargo.lock. Where it is missing or out of date, cargo works on a copy. */
export class SparedLock {
  private copiedStamp: string | undefined;

  async during<T>(request: CargoRequest, run: (request: CargoRequest) => Promise<T>): Promise<T> {
    if (minorOf(request.toolchain.release) < FIRST_MINOR.withFlag) return run(request);
    try {
      return await run({ ...request, args: ["--locked"] });
    } catch (error) {
      if (!(error instanceof CargoRefusal && error.needsNewLock)) throw error;
      return run({ ...request, ...optionsFor(this.copyFor(request), minorOf(request.toolchain.release)) });
    }
  }

  /** What cargo has added to the copy stays until the real file changes. */
  private copyFor({ place, target }: CargoRequest): string {
    const [real, copy] = [path.join(place.directory, "Cargo.lock"), path.join(target, "errata-lock", "Cargo.lock")];
    const stamp = stampOf(real);
    if (stamp === this.copiedStamp && existsSync(copy)) return copy;
    mkdirSync(path.dirname(copy), { recursive: true });
    rmSync(copy, { force: true });
    if (existsSync(real)) copyFileSync(real, copy);
    this.copiedStamp = stamp;
    return copy;
  }
}

function optionsFor(lock: string, minor: number): Pick<CargoRequest, "args" | "env"> {
  const setting = ["--config", `resolver.lockfile-path=${JSON.stringify(lock)}`];
  if (minor >= FIRST_MINOR.stable) return { args: setting };
  const args =
    minor >= FIRST_MINOR.withSetting
      ? ["-Zlockfile-path", ...setting]
      : ["-Zunstable-options", "--lockfile-path", lock];
  return { args, env: NIGHTLY_CARGO };
}
