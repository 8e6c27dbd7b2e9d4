import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import os from "node:os";
import path from "node:path";
import { toolchain } from "../support/rustc";

export const DEV_CACHE = path.join(os.homedir(), ".cache", "errata-dev");
const DIRECTORY = path.join(DEV_CACHE, "results");

export function hashOf(...parts: unknown[]) {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex");
}

async function fileFor(key: unknown[]) {
  const hash = hashOf((await toolchain()).version, ...key);
  return path.join(DIRECTORY, hash.slice(0, 2), `${hash.slice(2, 34)}.json`);
}

/** What this compiler gave for `key` before. A damaged entry counts as missing. */
export async function recall<T>(key: unknown[]): Promise<T | undefined> {
  const file = await fileFor(key);
  try {
    return JSON.parse(readFileSync(file, "utf8")) as T;
  } catch {
    return undefined;
  }
}

export async function remember(key: unknown[], value: unknown) {
  const file = await fileFor(key);
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(draft, JSON.stringify(value));
  renameSync(draft, file);
}

/** Only for what the compiler's version and `key` decide, never for a result of Errata's own code. */
export async function cached<T>(key: unknown[], compute: () => Promise<T>): Promise<T> {
  const known = await recall<T>(key);
  if (known !== undefined) return known;
  const value = await compute();
  await remember(key, value);
  return value;
}
