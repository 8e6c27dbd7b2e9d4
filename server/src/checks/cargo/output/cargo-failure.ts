import { Failure } from "../../../system/failure";
import type { ProcessResult } from "../../../system/run-process";
import { missingToolchain } from "../../../toolchain/toolchain";

/** cargo ran, and gave an error of its own in place of a result. */
export class CargoRefusal extends Failure {
  /** @param text cargo's whole message */
  constructor(
    message: string,
    readonly text: string,
  ) {
    super(message);
  }

  /** Whether a process of the build failed. The text then quotes its command, in which any word may stand. */
  get isFromBuild(): boolean {
    return FROM_BUILD.test(this.text);
  }

  /** Whether a registry or a repository was out of reach. */
  get lacksNetwork(): boolean {
    return !this.isFromBuild && NO_NETWORK.test(this.text);
  }

  /** Whether only `--locked` kept cargo from making or updating Cargo.lock. */
  get needsNewLock(): boolean {
    return !this.isFromBuild && /lock file .* --locked was passed/.test(this.text);
  }

  /** Whether a compiler was killed, which says nothing about the project. */
  get wasKilled(): boolean {
    return /\(signal: \d+/.test(this.text);
  }
}

/** For `catch`: lets every other error through. */
export function refusalOf(error: unknown): CargoRefusal {
  if (error instanceof CargoRefusal && !error.wasKilled) return error;
  throw error;
}

const FROM_BUILD = /^error: could not compile/m;
const NO_NETWORK =
  /--offline|offline mode|--frozen|failed to download|download of \S+ failed|network failure|failed to (fetch|clone)|unable to update registry|failed to query replaced source/i;

/** cargo's own errors and warnings, each with the lines that belong to it. */
export function cargoRemarks(stderr: string): { level: "error" | "warning"; message: string; text: string }[] {
  return stderr
    .split(/^(?=error: |warning: | {2,8}(?:Running|Compiling|Checking|Fresh|Dirty|Finished) )/m)
    .flatMap((text) => {
      const [, level, message] = /^(error|warning): (.*)/.exec(text) ?? [];
      return message
        ? [{ level: level === "error" ? "error" : "warning", message: message.trim(), text: text.trimEnd() }]
        : [];
    });
}

/** One line from one of cargo's errors: what failed, the deepest cause, and where. */
export function causeOf(text: string): string {
  const [headline = "", ...causes] = text.replace(/^error: /, "").split(/^Caused by:\s*$/m);
  const firstLine = (part: string): string => part.trim().split("\n", 1)[0]?.trim() ?? "";
  const deepest = firstLine(causes.at(-1) ?? "").replace(/`.{200,}`/, "the command");
  const place = /^ *--> (.+:\d+):\d+$/m.exec(text)?.[1];
  return `${[firstLine(headline), deepest].filter(Boolean).join(": ")}${place ? ` (${place})` : ""}`.slice(0, 500);
}

/** Says why a run of cargo gave no usable result. */
export function cargoFailure(result: ProcessResult): Failure {
  const toolchain = missingToolchain(result.stderr);
  if (toolchain) return toolchain;
  const next = "Run `cargo check` in a terminal to see more.";
  if (result.signal)
    return new Failure(
      `cargo was ended by ${result.signal}. Check again; if it repeats, the machine may be short of memory.`,
    );
  const errors = cargoRemarks(result.stderr).filter((remark) => remark.level === "error");
  const text = errors.map((remark) => remark.text).join("\n");
  // A macro or a crashing compiler may have printed an error line before cargo's own.
  const cause = causeOf((errors.find((remark) => FROM_BUILD.test(remark.text)) ?? errors[0])?.text ?? "");
  if (!FROM_BUILD.test(text) && /Cargo\.toml|manifest/.test(text.slice(0, 400)))
    return new CargoRefusal(`cargo cannot read the project: ${cause}. Fix Cargo.toml and save it.`, text);
  if (text) return new CargoRefusal(`cargo failed: ${cause}. ${next}`, text);
  if (result.exitCode === 0)
    return new Failure(
      "cargo printed something that is not its JSON output. Check errata.cargoPath and any wrapper around cargo.",
    );
  const lastWords = result.stderr.trim().split("\n", 1)[0]?.slice(0, 200);
  return new Failure(`cargo crashed with exit code ${result.exitCode}${lastWords ? ` (${lastWords})` : ""}. ${next}`);
}
