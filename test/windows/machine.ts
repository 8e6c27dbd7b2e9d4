// What the tests under Windows share.
import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { ERRATA } from "../support/built";

assert.equal(process.platform, "win32");

export const MAIN = "src\\main.rs";
export const MANIFEST = '[package]\nname = "demo"\nversion = "0.1.0"\nedition = "2021"\n';
export const BROKEN = crlf(`fn main() {
    let stops = vec!["Tromsø", "Bergen"];
    for stop in stops {
        println!("{stop}");
    }
    println!("🚂 {}", stops.len());
}
`);
export const MENDED = BROKEN.replace("in stops", "in &stops");

export function crlf(text: string) {
  return text.replaceAll("\n", "\r\n");
}

/** A user with a Cargo project, whose path has spaces and the lower-case drive letter that editors give. */
export function newUser(files: Record<string, string>) {
  const home = mkdtempSync(path.resolve("Zoë Doe "));
  const project = path.join(home, "My Projects", "demo").replace(/^C:/, "c:");
  for (const [name, text] of Object.entries({ "Cargo.toml": crlf(MANIFEST), ...files })) {
    mkdirSync(path.dirname(path.join(project, name)), { recursive: true });
    writeFileSync(path.join(project, name), text);
  }
  const env = { USERPROFILE: home, LOCALAPPDATA: path.join(home, "Local"), APPDATA: path.join(home, "Roaming") };
  return {
    project,
    env,
    read: (name: string) => readFileSync(path.join(project, name), "utf8"),
    errata: (...args: string[]) =>
      spawnSync(process.execPath, [ERRATA, ...args], {
        cwd: project,
        env: { ...process.env, ...env },
        encoding: "utf8",
      }),
  };
}

export function runningCompilers(): string[] {
  // Not through a pipe, which the service that wmic starts would hold open.
  const listing = openSync("processes.txt", "w");
  execFileSync("wmic", ["process", "get", "Name"], { stdio: ["ignore", listing, "ignore"] });
  closeSync(listing);
  const names = readFileSync("processes.txt", "utf16le");
  assert.match(names, /node\.exe/);
  return (names.match(/\b(cargo|rustc)\.exe/g) ?? []).sort();
}

export async function eventually(what: string, holds: () => boolean) {
  for (const deadline = Date.now() + 120_000; !holds(); await pause(250)) {
    assert.ok(Date.now() < deadline, `Waited in vain until ${what}.`);
  }
}
