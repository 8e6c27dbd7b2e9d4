import { constants } from "node:fs";
import { cp, rename } from "node:fs/promises";
import path from "node:path";
import { canonicalPath, isWithin, stampOf, statOf } from "../../../system/files";
import { MEGABYTE } from "../../../system/limits";
import { namesIn } from "../../../system/scratch";
import { readSavedText } from "../../disk-sources";
import type { Members } from "../layout/members";
import type { CargoRequest } from "../run-cargo";
import { UserArguments } from "../user-arguments";
import { profileFolders } from "./built-units";
import { copyUnits, type Built } from "./copy-units";

/** A long-lived target directory holds many outdated builds of each unit. */
const MOST_BUILDS_OF_A_UNIT = 4;

/** Where the user's cargo builds, and where rust-analyzer does when it is told to keep apart. */
export function userTargets({ metadata }: Members): string[] {
  const { target_directory: target, build_directory: build } = metadata;
  const folders = [...(target ? [path.join(target, "rust-analyzer"), target] : []), ...(build ? [build] : [])];
  return [...new Set(folders.map(canonicalPath))];
}

export function holdsBuilds(target: string, profile: string | undefined): boolean {
  return profileFolders(target, profile).length > 0;
}

/** Starts Errata's target directory off with what the user's own builds have made. */
export class UserBuilds {
  private seen = "";

  async copyTo(request: CargoRequest, members: Members): Promise<void> {
    const { target, settings, toolchain, signal } = request;
    const { profile } = new UserArguments(settings.check.extraArgs);
    const sources = userTargets(members).filter((source) => source !== target && holdsBuilds(source, profile));
    const listings = sources.flatMap((source) =>
      profileFolders(source, profile).flatMap((folder) =>
        [".fingerprint", "build"].map((name) => path.join(source, folder, name)),
      ),
    );
    const stamp = [statOf(target) !== undefined, ...listings.map(stampOf)].join();
    if (stamp === this.seen) return;
    for (const from of sources) {
      const compiler = readSavedText(path.join(from, ".rustc_info.json"));
      if (compiler && !compiler.includes(`release: ${toolchain.release}`)) continue;
      const mostBytes = (settings.cache.maxMegabytes * MEGABYTE) / 2;
      await copyUnits({
        from,
        to: target,
        profile,
        wanted: (units) => usefulForChecks(from, units),
        // Checkouts that share a target directory take each other's members for their own.
        allows: ({ packageName }) =>
          isWithin(members.root, from) || !members.all.some(({ name }) => name === packageName),
        mayLink: false,
        mostBytes,
        signal,
      });
      for (const folder of profileFolders(from, profile))
        await copyIncrementalCaches(path.join(from, folder), path.join(target, folder), members);
    }
    this.seen = [true, ...listings.map(stampOf)].join();
  }
}

/** Checked crates, macros and build scripts' results, from the compiler that was used last. Newest first. */
function usefulForChecks(target: string, units: readonly Built[]): Built[] {
  const newestFirst = units.toSorted((a, b) => b.builtAt - a.builtAt);
  const counts = new Map<string, number>();
  return newestFirst.filter((unit) => {
    const names = unit.outputs.flatMap((output) =>
      path.basename(output) === "out" ? namesIn(path.join(target, unit.folder, output)) : output,
    );
    const has = (ending: RegExp): boolean => names.some((name) => ending.test(name));
    const isUseful = path.basename(unit.file).startsWith("run-") || (has(/\.(rmeta|so|dylib|dll)$/) && !has(/\.rlib$/));
    if (!isUseful || unit.compiler !== newestFirst[0]?.compiler) return false;
    const key = `${unit.folder} ${unit.packageName} ${path.basename(unit.file)}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    return (counts.get(key) ?? 0) <= MOST_BUILDS_OF_A_UNIT;
  });
}

/** A crate that has an error has no artifact, but checks several times faster with the cache of its last good check. */
async function copyIncrementalCaches(from: string, to: string, members: Members): Promise<void> {
  const libraries = members.targets.filter(({ kind }) => kind === "lib" || kind === "bin");
  const crates = new Set(libraries.map(({ name }) => name.replaceAll("-", "_")));
  for (const name of namesIn(path.join(from, "incremental"))) {
    const [source, destination] = [path.join(from, "incremental", name), path.join(to, "incremental", name)];
    if (!crates.has(name.slice(0, name.lastIndexOf("-"))) || statOf(destination)) continue;
    const session = namesIn(source)
      .filter((other) => !/(-working|\.lock)$/.test(other))
      .sort()
      .at(-1);
    // Object files mean a build, whose cache is of no use to a check.
    if (!session || namesIn(path.join(source, session)).some((file) => file.endsWith(".o"))) continue;
    const draft = `${destination}.${process.pid}.draft`;
    const isNeeded = (file: string): boolean => file === source || file.endsWith(".lock") || file.includes(session);
    await cp(source, draft, { recursive: true, mode: constants.COPYFILE_FICLONE, filter: isNeeded })
      .then(() => rename(draft, destination))
      // The user's compiler has replaced it meanwhile.
      .catch(() => undefined);
  }
}
