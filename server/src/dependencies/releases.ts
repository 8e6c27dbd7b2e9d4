import { writeFileSync } from "node:fs";
import path from "node:path";
import type { Release } from "../../../diagnostics/src/project/dependencies/host";
import { crateNameOf, readManifest } from "../../../diagnostics/src/project/manifest/manifest";
import { CargoRefusal, cargoFailure, causeOf } from "../checks/cargo/output/cargo-failure";
import type { CargoRequest } from "../checks/cargo/run-cargo";
import { UserArguments } from "../checks/cargo/user-arguments";
import { toolOptions } from "../checks/project-toolchain";
import { Untriable, type NeedsConsent } from "../checks/trials/untriable";
import { runProcess } from "../system/run-process";
import { withScratchDirectory } from "../system/scratch";
import { requireExecutable } from "../toolchain/toolchain";
import { readClean } from "./outline-cache";

const TIME_LIMIT_MS = 120_000;

/** The new packages that the user has agreed to, and what the registry has for each. */
export class Releases {
  private readonly known = new Map<string, Release | null | Untriable>();

  of(crate: string): Release | null | undefined {
    const answer = this.known.get(crate);
    return answer instanceof Untriable ? undefined : answer;
  }

  /** The only thing here that uses the network, so call it only with consent. Rejects with `Untriable` when offline. */
  async agreeTo(name: string, request: CargoRequest): Promise<Release | null> {
    const answer = this.of(crateNameOf(name)) ?? (await lookUpSpellings(name, request));
    this.known.set(crateNameOf(name), answer);
    if (answer instanceof Untriable) throw answer;
    return answer;
  }

  /** What stands in the way of a trial that needs these packages, if anything. */
  obstacleTo(refusal: NeedsConsent): Untriable | undefined {
    const answers = refusal.packages.map((name) => this.known.get(crateNameOf(name)));
    const isAgreed = (answer: (typeof answers)[number], at: number): boolean => answer?.name === refusal.packages[at];
    return answers.find((answer) => answer instanceof Untriable) ?? (answers.every(isAgreed) ? undefined : refusal);
  }
}

/** A registry takes `_` for `-`. A folder of vendored packages does not. */
async function lookUpSpellings(name: string, request: CargoRequest): Promise<Release | null | Untriable> {
  const answer = await lookUp(name, request);
  if (!(answer instanceof Untriable) || !name.includes("_")) return answer;
  const other = await lookUp(name.replaceAll("_", "-"), request);
  return other instanceof Untriable ? answer : other;
}

/** `cargo add` on an empty package: it knows the registry, the toolchain's limit, and whether the name has hyphens. */
function lookUp(
  name: string,
  { folder, settings, toolchain, signal }: CargoRequest,
): Promise<Release | null | Untriable> {
  return withScratchDirectory(async (scratch) => {
    const manifest = path.join(scratch, "Cargo.toml");
    const rust = /^\d+\.\d+/.exec(toolchain.release)?.[0] ?? "1.63";
    const header = `[package]\nname = "errata-lookup"\nversion = "0.0.0"\nrust-version = "${rust}"\n`;
    writeFileSync(manifest, `${header}[lib]\npath = "lib.rs"\n[workspace]\n`);
    const user = new UserArguments(settings.check.extraArgs);
    const flags = [...user.forMetadata(), ...(user.isOffline ? ["--offline"] : [])];
    const result = await runProcess({
      command: requireExecutable("cargo", toolOptions(settings)),
      args: ["add", "--color=never", "--manifest-path", manifest, ...flags, "--", name],
      cwd: folder,
      env: { ...settings.check.extraEnv, CARGO_NET_RETRY: "1", CARGO_TERM_QUIET: "false" },
      timeLimitMs: TIME_LIMIT_MS,
      signal,
    });
    const [added] = readManifest(readClean(manifest)).requirements;
    if (added?.version) return { name: added.package, version: added.version };
    const failure = cargoFailure(result);
    if (!(failure instanceof CargoRefusal)) throw failure;
    // Offline, cargo looks only at what it has seen before, and says the same as for a name that nobody has.
    const isUnknown = failure.text.includes("could not be found in registry");
    if (isUnknown && /^\s*Updating /m.test(result.stderr)) return null;
    const detail = isUnknown ? "" : ` (${causeOf(failure.text)})`;
    return new Untriable(`\`${name}\` cannot be looked up, as cargo is offline or cannot reach the registry${detail}.`);
  });
}
