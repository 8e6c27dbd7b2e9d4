import path from "node:path";
import { parse } from "smol-toml";
import { canonicalPath, stampOf, upwardsFrom } from "../../../system/files";
import { cargoHome, currentHost, rustupHome } from "../../../system/platform";
import { readSavedText } from "../../disk-sources";

export type Table = Record<string, unknown>;

/** A path that cargo's configuration gives for the project's own use. */
export interface ConfiguredPath {
  /** As `--config` takes it. */
  key: string;
  path: string;
  /** Set for an entry of `[env]`. */
  variable?: string;
}

/** Empty for a text that is not TOML; cargo says what is wrong with it. */
export function parseTable(text: string | undefined): Table {
  try {
    return parse(text ?? "");
  } catch {
    return {};
  }
}

/** The entries of a table whose values are tables themselves. */
export function tablesIn(value: unknown): [string, Table][] {
  const isTable = (other: unknown): other is Table => typeof other === "object" && other !== null;
  return isTable(value) ? Object.entries(value).filter((entry): entry is [string, Table] => isTable(entry[1])) : [];
}

function filesIn(folder: string): string[] {
  return ["config", "config.toml"].map((name) => path.join(folder, name));
}

/** The files that may configure a cargo that runs in this folder, strongest first. */
function configurationFiles(folder: string): string[] {
  const folders = [...upwardsFrom(folder).map((above) => path.join(above, ".cargo")), cargoHome(currentHost())];
  return [...new Set(folders)].flatMap(filesIn);
}

export function stampConfiguration(folder: string): string {
  return configurationFiles(folder).map(stampOf).join();
}

/** Whether cargo has another configuration or toolchain in this folder than in the one above. */
export function hasOwnSetUp(folder: string): boolean {
  const toolchainFiles = ["rust-toolchain", "rust-toolchain.toml"].map((name) => path.join(folder, name));
  if ([...filesIn(path.join(folder, ".cargo")), ...toolchainFiles].some(stampOf)) return true;
  const { overrides } = parseTable(readSavedText(path.join(rustupHome(currentHost()), "settings.toml")));
  return Object.keys(overrides ?? {}).some((overridden) => canonicalPath(overridden) === folder);
}

/** The relative variables and the patches, which would lead a trial back to the real files. */
export function configuredPaths(folder: string): ConfiguredPath[] {
  const byKey = new Map<string, ConfiguredPath>();
  for (const file of configurationFiles(folder).reverse()) {
    const { env, patch } = parseTable(readSavedText(file));
    const add = (key: string, value: string, variable?: string): unknown =>
      byKey.set(key, { key, variable, path: path.resolve(file, "..", "..", value) });
    for (const [name, { value, relative }] of tablesIn(env)) {
      if (relative === true && typeof value === "string") add(`env.${JSON.stringify(name)}.value`, value, name);
    }
    for (const [source, patches] of tablesIn(patch)) {
      for (const [name, { path: value }] of tablesIn(patches)) {
        if (typeof value === "string") add(`patch.${JSON.stringify(source)}.${JSON.stringify(name)}.path`, value);
      }
    }
  }
  return [...byKey.values()];
}
