import { mkdtempSync, readFileSync, readdirSync, realpathSync, rmSync, statSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { onTestFinished } from "vitest";
import { writeFiles } from "./rustc";

export type Files = Record<string, string | Uint8Array>;

/** A folder that is removed when the test ends. */
export function temporaryFolder(files: Files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(os.tmpdir(), "errata-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  writeFiles(folder, Object.entries(files));
  return folder;
}

export function manifest(name = "demo", more = "", edition = "2021") {
  return `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n${more}`;
}

/** A Cargo package, with a manifest unless `files` has one. */
export function crate(files: Files) {
  return temporaryFolder({ "Cargo.toml": manifest(), ...files });
}

export function readText(...parts: string[]) {
  return readFileSync(path.join(...parts), "utf8");
}

/** Each file with its time and content, to show that nothing was touched. */
export function snapshotOf(folder: string) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name, `${statSync(path.join(folder, name)).mtimeMs} ${readText(folder, name)}`]),
  );
}
