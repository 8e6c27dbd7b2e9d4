import { readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { cachedOutline, outlinesDirectory } from "../../../server/src/dependencies/outline-cache";
import { manifest, readText, temporaryFolder } from "../../support/project";

function library(isOwn = false) {
  vi.stubEnv("ERRATA_CACHE_DIR", temporaryFolder());
  onTestFinished(() => void vi.unstubAllEnvs());
  const folder = temporaryFolder({
    "Cargo.toml": manifest(),
    "src/lib.rs": "pub mod io;",
    "src/io.rs": "pub fn read() {}",
  });
  const root = path.join(folder, "src", "lib.rs");
  const built = { manifest: path.join(folder, "Cargo.toml"), name: "demo", version: "0.1.0", features: [], isOwn };
  return {
    module: path.join(folder, "src", "io.rs"),
    /** The names of its items, and how many source files were read for them. */
    load() {
      const steps = cachedOutline({ ...built, library: { name: "demo", root, isMacros: false } });
      for (let step = steps.next(), read = 0; ; step = steps.next(), read++)
        if (step.done) return { names: step.value.items().map(({ name }) => name), read };
    },
  };
}

test("reads a downloaded package once", () => {
  const { load } = library();
  expect([load(), load()]).toEqual([2, 0].map((read) => ({ names: ["io", "read"], read })));
});

test("reads a package of the user's again when one of its files has changed", () => {
  const { load, module } = library(true);
  expect([load().read, load().read]).toEqual([2, 0]);
  writeFileSync(module, "pub fn write() {}");
  expect(load()).toEqual({ names: ["io", "write"], read: 2 });
});

test.each<[string, (text: string) => string]>([
  ["empty", () => ""],
  ["cut short", (text) => text.slice(0, -9)],
  ["of another shape", () => "null\n7"],
])("replaces a cached file that is %s", (_, damage) => {
  const { load } = library();
  load();
  const file = path.join(outlinesDirectory(), readdirSync(outlinesDirectory())[0]!);
  const whole = readText(file);
  writeFileSync(file, damage(whole));
  expect([load().names, readText(file)]).toEqual([["io", "read"], whole]);
});

test("works where the cache cannot be written", () => {
  const { load } = library();
  rmSync(outlinesDirectory(), { recursive: true, force: true });
  writeFileSync(outlinesDirectory(), "a file is in the way");
  expect(load().names).toEqual(["io", "read"]);
});
