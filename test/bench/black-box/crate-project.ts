import { parse, stringify, type TomlTable } from "smol-toml";
import type { Texts } from "../../../diagnostics/src/compiler/edits";
import { realCrate, type PinnedCrate } from "../../support/real-crates";
import { Judge } from "./judge";
import { readProject, type Assets, type WorkFolder } from "./work-folder";

export interface TrimmedCrate extends PinnedCrate {
  /** Files and folders that need a nightly compiler, unpublished data or a heavy dev-dependency. */
  without?: string[];
  /** The dev-dependencies that stay. */
  devDependencies?: string[];
  /** Turned on by default. */
  features?: string[];
  /** A lint that compilers came to deny after the release. */
  allow?: string;
  /** Code that calls something unpublished. */
  cut?: RegExp;
}

const TARGET_TABLES = ["test", "example", "bench"];

async function trimmed(crate: TrimmedCrate, siblings: TrimmedCrate[]) {
  const { files, assets } = readProject(await realCrate(crate));
  const left = ["benches", ".gitignore", ".cargo", ...(crate.without ?? [])];
  const isKept = ([name]: [string, unknown]) => !left.some((part) => name === part || name.startsWith(`${part}/`));
  const texts = new Map(
    [...files].filter(isKept).map(([name, text]) => [name, text.replaceAll("\r\n", "\n").replace(crate.cut ?? "", "")]),
  );

  const manifest = parse(texts.get("Cargo.toml")!) as Record<string, TomlTable>;
  for (const table of TARGET_TABLES) {
    const targets = (manifest[table] ?? []) as unknown as { name: string; path?: string }[];
    const kept = targets.filter(({ name, path }) => texts.has(path ?? `${table}s/${name}.rs`));
    Object.assign(manifest, { [table]: kept.length > 0 ? kept : undefined });
  }
  for (const table of [manifest, ...Object.values(manifest.target ?? {})] as Record<string, TomlTable>[]) {
    const kept = Object.entries(table["dev-dependencies"] ?? {}).filter(([name]) =>
      crate.devDependencies?.includes(name),
    );
    Object.assign(table, { "dev-dependencies": kept.length > 0 ? Object.fromEntries(kept) : undefined });
  }
  if (crate.features) manifest.features!.default = crate.features;
  if (crate.allow) manifest.lints = { rust: { [crate.allow]: "allow" } };
  for (const { name } of siblings) {
    const dependency = manifest.dependencies?.[name] as TomlTable | undefined;
    if (dependency) dependency.path = `../${name}`;
  }
  if (siblings.length > 0) delete manifest.workspace;
  delete manifest.profile;
  texts.set("Cargo.toml", `${stringify(manifest)}\n`);
  return { files: texts, assets: new Map([...assets].filter(isKept)) };
}

/** One crate as a package, or several as the members of a workspace. The last one's lock file is used. */
export async function projectOfCrates(crates: TrimmedCrate[]) {
  if (crates.length === 1) return trimmed(crates[0]!, []);
  const members = crates.map(({ name }) => name);
  const files = new Map([["Cargo.toml", `${stringify({ workspace: { members, resolver: "2" } })}\n`]]);
  const assets = new Map<string, Buffer>();
  for (const crate of crates) {
    const member = await trimmed(
      crate,
      crates.filter((other) => other !== crate),
    );
    for (const [name, text] of member.files) files.set(`${crate.name}/${name}`, text);
    for (const [name, content] of member.assets)
      assets.set(name === "Cargo.lock" ? name : `${crate.name}/${name}`, content);
  }
  return { files, assets };
}

/** The assets with the lock file that cargo makes of theirs for these manifests, so that no later command changes it. */
export async function withSettledLock(folder: WorkFolder, { files, assets }: { files: Texts; assets: Assets }) {
  const lock = await new Judge(folder, assets).ask(files, "lock file", async () => {
    const { exitCode, stderr } = await folder.cargo(["update", "--workspace"]);
    if (exitCode !== 0) throw new Error(`cargo cannot resolve the dependencies:\n${stderr}`);
    return readProject(folder.directory).assets.get("Cargo.lock")!.toString();
  });
  return new Map([...assets, ["Cargo.lock", Buffer.from(lock)]]);
}
