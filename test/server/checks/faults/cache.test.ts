import { readdirSync, statSync, utimesSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { errata } from "../../../support/cli";
import { asVsCode, startServer } from "../../../support/lsp";
import { MADE_MUTABLE, MENDED, MOVED, REASSIGNED } from "../../../support/programs";
import { crate, manifest, temporaryFolder } from "../../../support/project";
import { applyConfirmedFix, firstError, fixTitled } from "../../../support/quick-fixes";

const MAIN = "src/main.rs";
const LIBRARY = "src/lib.rs";

test("a cache whose every file is damaged rebuilds itself", async () => {
  const folder = crate({
    "Cargo.toml": manifest("demo", '[dependencies]\nbase = { path = "base" }\n'),
    "base/Cargo.toml": manifest("base"),
    "base/src/lib.rs": "pub fn run() {}\n",
    [MAIN]: `pub use base::run;\n${REASSIGNED}`,
  });
  const env = { ERRATA_CACHE_DIR: temporaryFolder() };
  const before = (await errata(["fix", "--json"], { cwd: folder, env })).json();
  expect(before.compiles).toBe(true);
  for (const only of [/\.rmeta$/, /./]) {
    for (const name of readdirSync(env.ERRATA_CACHE_DIR, { recursive: true, encoding: "utf8" })) {
      const file = path.join(env.ERRATA_CACHE_DIR, name);
      const stat = statSync(file);
      if (!stat.isFile() || !only.test(name)) continue;
      writeFileSync(file, "damaged");
      utimesSync(file, stat.atime, stat.mtime);
    }
    expect((await errata(["fix", "--json"], { cwd: folder, env })).json()).toEqual(before);
  }
});

test("a cache that cannot be written gives way to a temporary folder, which is removed", async () => {
  // Permissions do not bind root, but no one can make a folder inside a file.
  const env = {
    ERRATA_CACHE_DIR: path.join(temporaryFolder({ file: "" }), "file", "cache"),
    TMPDIR: temporaryFolder(),
  };
  const client = await startServer(crate({ [MAIN]: MOVED }), { env });
  expect([await applyConfirmedFix(client, MAIN), client.messages()]).toEqual([MENDED, []]);
  await client.stop();
  expect(readdirSync(env.TMPDIR)).toEqual([]);
});

test("two windows share a cache, and each gets the verdict for its own unsaved text", async () => {
  const library = REASSIGNED.replace("fn main", "pub fn run");
  const folder = crate({ [LIBRARY]: library, [MAIN]: "fn main() { demo::run(); }\n" });
  const setUp = { env: { ERRATA_CACHE_DIR: temporaryFolder() } };
  const [one, other] = await Promise.all([startServer(folder, setUp), startServer(folder, setUp)]);
  await Promise.all([one.open(LIBRARY), other.open(LIBRARY, library.replace("fn run", "fn renamed"))]);
  await Promise.all([firstError(one, LIBRARY), firstError(other, LIBRARY)]);
  const place = one.at(LIBRARY, "count = 2");
  await Promise.all([
    fixTitled(one, LIBRARY, place, /mut.*\(compiles\)$/),
    fixTitled(other, LIBRARY, place, /mut.*\(then shows E0425\)$/),
  ]);
  expect([...one.messages(), ...other.messages()]).toEqual([]);
});

test("past the cap, the least recently used projects go; the command clears the rest", async () => {
  const large = new Uint8Array(3 * 1024 * 1024);
  const cache = temporaryFolder({ "projects/older/target/big": large, "projects/newer/target/big": large });
  utimesSync(path.join(cache, "projects/older"), 1, 1);
  const projects = () =>
    readdirSync(path.join(cache, "projects"))
      .map((name) => name.replace(/^errata-test.*/, "open"))
      .sort();
  const env = { ERRATA_CACHE_DIR: cache };
  const client = await startServer(crate({ [MAIN]: REASSIGNED }), {
    ...asVsCode({ settings: { cache: { maxMegabytes: 5 } } }),
    env,
  });
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  await expect.poll(projects, { timeout: 60_000 }).toEqual(["newer", "open"]);

  expect((await errata(["clean", "--json"], { env })).json().freedBytes).toBe(large.length);
  expect(projects()).toEqual(["open"]);
  await fixTitled(client, MAIN, range.start, /\(compiles\)$/);
  await client.until(() => client.sent("errata/status").at(-1).state === "idle");
  expect((await client.request("errata/clearCaches", {})).freedBytes).toBeGreaterThan(0);
  expect(projects()).toEqual([]);

  await client.save(MAIN, `\n${REASSIGNED}`);
  await client.apply(
    (await fixTitled(client, MAIN, (await firstError(client, MAIN)).range.start, /\(compiles\)$/)).edit!,
  );
  expect(client.text(MAIN)).toBe(`\n${MADE_MUTABLE}`);
});
