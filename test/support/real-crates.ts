// Published crates as projects of their own. They come through cargo, so its registry settings apply.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { runProcess } from "../../server/src/system/run-process";
import { requireExecutable } from "../../server/src/toolchain/toolchain";

const CRATES = path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), ".cache"), "errata-dev", "crates");

export interface PinnedCrate {
  name: string;
  version: string;
}

async function cargo(cwd: string, ...args: string[]) {
  const result = await runProcess({ command: requireExecutable("cargo"), args, cwd, timeLimitMs: 600_000 });
  if (result.exitCode !== 0)
    throw new Error(`This needs the crate registry, and \`cargo ${args[0]}\` failed:\n${result.stderr}`);
  return result.stdout;
}

/** Where cargo unpacks the crate for a package that depends on it. */
async function downloadedSource({ name, version }: PinnedCrate, folder: string) {
  const dependency = `${name} = { version = "=${version}", default-features = false }`;
  const lines = ["[package]", 'name = "fetcher"', 'version = "0.0.0"', "[lib]", 'path = "lib.rs"', "[workspace]"];
  writeFileSync(path.join(folder, "Cargo.toml"), [...lines, "[dependencies]", dependency, ""].join("\n"));
  writeFileSync(path.join(folder, "lib.rs"), "");
  const { packages } = JSON.parse(await cargo(folder, "metadata", "--format-version=1")) as {
    packages: (PinnedCrate & { manifest_path: string })[];
  };
  const found = packages.find((other) => other.name === name && other.version.split("+")[0] === version);
  if (!found) throw new Error(`${name} ${version} has no library, so cargo does not download it as a dependency.`);
  return path.dirname(found.manifest_path);
}

async function makeProject(source: string, project: string) {
  cpSync(source, project, { recursive: true });
  // A toolchain file would ask for a release that may not be installed.
  for (const name of [".cargo-ok", ".cargo-checksum.json", "Cargo.toml.orig", "rust-toolchain", "rust-toolchain.toml"])
    rmSync(path.join(project, name), { force: true });
  const manifest = path.join(project, "Cargo.toml");
  const text = readFileSync(manifest, "utf8");
  if (!/^\[workspace[\].]/m.test(text)) writeFileSync(manifest, `${text}\n[workspace]\n`);
  // The published lock file pins the dependencies too, unless the registry no longer has one of them.
  await cargo(project, "fetch").catch(() => {
    rmSync(path.join(project, "Cargo.lock"), { force: true });
    return cargo(project, "fetch");
  });
}

/**
 * The crate's source in the cache folder, with a Cargo.lock and with every dependency downloaded, so that
 * `cargo check` and `cargo test` work offline. It is shared: read it, and work on a `copyOfRealCrate`.
 */
export async function realCrate(crate: PinnedCrate): Promise<string> {
  const project = path.join(CRATES, `${crate.name}-${crate.version}`);
  if (existsSync(project)) {
    // cargo's own cache may have been emptied since.
    await cargo(project, "fetch", "--offline").catch(() => cargo(project, "fetch"));
    return project;
  }
  mkdirSync(CRATES, { recursive: true });
  const draft = mkdtempSync(`${project}-draft-`);
  try {
    mkdirSync(path.join(draft, "fetcher"));
    await makeProject(await downloadedSource(crate, path.join(draft, "fetcher")), path.join(draft, "project"));
    if (!existsSync(project)) renameSync(path.join(draft, "project"), project);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return project;
}

/** Fills `folder` with a copy that may be changed, and returns it. */
export async function copyOfRealCrate(crate: PinnedCrate, folder: string): Promise<string> {
  cpSync(await realCrate(crate), folder, { recursive: true });
  return folder;
}
