// What cargo keeps in a profile's folder, such as `target/debug`. It does not document the layout, so
// whatever is not recognised is simply not reused.
import path from "node:path";
import { statOf } from "../../../system/files";
import { namesIn } from "../../../system/scratch";
import { readSavedText } from "../../disk-sources";

const HASH = /-([0-9a-f]{16})(?:\.|$)/;
const DEPENDENCY = /\[\d+,"[^"]*",(?:true|false),(\d+)\]/g;

/** One compiler run, or one run of a build script. Paths are relative to the profile's folder. */
export interface BuiltUnit {
  packageName: string;
  hash: string;
  /** The folder by which cargo tells whether the unit is up to date. */
  fingerprint: string;
  /** Files and folders. */
  outputs: string[];
}

/** What a unit that was built to its end says about itself. */
export interface Fingerprint {
  /** The file that holds `value`. cargo empties it before it builds the unit again. */
  file: string;
  value: string;
  builtAt: number;
  compiler: string;
  /** The values of the units that it was built against. */
  dependencies: string[];
}

export function hashOfArtifact(file: string): string | undefined {
  return HASH.exec(path.basename(file))?.[1];
}

export function unitsIn(profile: string): BuiltUnit[] {
  const list = (...folders: string[]): string[] => namesIn(path.join(profile, ...folders));
  if (!statOf(path.join(profile, ".fingerprint"))) {
    // Newer releases keep each unit in one folder.
    return list("build").flatMap((packageName) =>
      list("build", packageName).map((hash) => {
        const inUnit = (name: string): string => path.join("build", packageName, hash, name);
        return { packageName, hash, fingerprint: inUnit("fingerprint"), outputs: [inUnit("out"), inUnit("run")] };
      }),
    );
  }
  const outputs = new Map<string | undefined, string[]>();
  for (const folder of ["deps", "build", "examples"]) {
    for (const name of list(folder).filter((other) => !other.endsWith(".o")))
      outputs.set(hashOfArtifact(name), [...(outputs.get(hashOfArtifact(name)) ?? []), path.join(folder, name)]);
  }
  return list(".fingerprint").flatMap((name) => {
    const hash = hashOfArtifact(name);
    if (!hash) return [];
    const packageName = name.slice(0, -hash.length - 1);
    return [{ packageName, hash, fingerprint: path.join(".fingerprint", name), outputs: outputs.get(hash) ?? [] }];
  });
}

export function readFingerprint(profile: string, unit: Pick<BuiltUnit, "fingerprint">): Fingerprint | undefined {
  const folder = path.join(profile, unit.fingerprint);
  const details = namesIn(folder).find((name) => name.endsWith(".json"));
  if (!details) return undefined;
  const file = path.join(folder, details.slice(0, -".json".length));
  const [value, text = ""] = [readSavedText(file), readSavedText(path.join(folder, details))];
  if (!value || !/^[0-9a-f]{16}$/.test(value)) return undefined;
  return {
    file,
    value,
    builtAt: statOf(file)?.mtimeMs ?? 0,
    compiler: /"rustc":(\d+)/.exec(text)?.[1] ?? "",
    // By text, since these numbers are too large for `JSON.parse`.
    dependencies: Array.from(text.matchAll(DEPENDENCY), ([, number = "0"]) => littleEndian(BigInt(number))),
  };
}

function littleEndian(number: bigint): string {
  const bytes = Buffer.alloc(8);
  bytes.writeBigUInt64LE(BigInt.asUintN(64, number));
  return bytes.toString("hex");
}

const PROFILE_FOLDERS: Readonly<Record<string, string>> = { dev: "debug", test: "debug", bench: "release" };
const PLATFORM = /^(?!rust-analyzer$)[\w.]+(-[\w.]+)+$/;

/** A profile's folders below a target directory: the host's, and one for each `--target`. */
export function profileFolders(target: string, profile = "dev"): string[] {
  const name = PROFILE_FOLDERS[profile] ?? profile;
  const platforms = namesIn(target).filter((other) => PLATFORM.test(other));
  const folders = [name, ...platforms.map((platform) => path.join(platform, name))];
  return folders.filter((folder) => statOf(path.join(target, folder)));
}
