import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { BROKEN, MAIN, MANIFEST, MENDED, crlf, newUser } from "./machine";

test("explain indexes Windows' toolchain, and then answers from the cache", () => {
  const { errata, env } = newUser({});
  for (const { status, stdout, stderr } of [errata("explain", "E0384"), errata("explain", "E0384")]) {
    assert.equal(status, 0, stderr);
    assert.match(stdout, /^# E0384: [^]*this project's toolchain/);
  }
  assert.ok(existsSync(path.join(env.LOCALAPPDATA, "errata", "registry", "toolchains.json")));
});

test("check places and explains an error in a file with CRLF, and confirms a fix", () => {
  const { errata, project } = newUser({ [MAIN]: BROKEN });
  const { status, stdout, stderr } = errata("check", "--json");
  assert.equal(status, 1, stderr);
  const [{ code, file, line, column, story }, ...others] = JSON.parse(stdout).problems;
  assert.equal(file, path.join(project, MAIN).replace("c:", "C:"));
  assert.deepEqual([code, line, column, story.kind, others], ["E0382", 6, 22, "ownership", []]);
  assert.match(errata("check").stdout, /src\/main\.rs:6:22[^]*Borrow `stops` in the loop\n +compiles/);
});

test("fix --write mends a workspace's library, keeps its CRLF and mark, and leaves no other file", () => {
  const library = `\uFEFF${crlf("pub fn count() -> u8 {\n    let n = 1;\n    n += 1;\n    n\n}\n")}`;
  const { errata, read, project } = newUser({
    "Cargo.toml": `${MANIFEST}[workspace]\n[dependencies]\ncounter = { path = "the counter" }\n`,
    [MAIN]: BROKEN.replace("stops.len()", "stops.len() as u8 + counter::count()"),
    "the counter/Cargo.toml": MANIFEST.replace("demo", "counter"),
    "the counter/src/lib.rs": library,
  });
  const { status, stdout, stderr } = errata("fix", "--write");
  assert.equal(status, 0, stdout + stderr);
  assert.equal(read("the counter/src/lib.rs"), library.replace("let n", "let mut n"));
  assert.equal(read(MAIN), MENDED.replace("stops.len()", "stops.len() as u8 + counter::count()"));
  assert.deepEqual(readdirSync(project).sort(), ["Cargo.lock", "Cargo.toml", "src", "the counter"]);
  assert.deepEqual(readdirSync(path.join(project, "src")), ["main.rs"]);
});

test("fix mends a lone file that is named with a lower-case drive letter", () => {
  const { errata, read, project } = newUser({ "../alone.rs": BROKEN });
  const { status, stdout, stderr } = errata("fix", "--write", path.join(project, "..", "alone.rs"));
  assert.equal(status, 0, stdout + stderr);
  assert.equal(read("../alone.rs"), MENDED);
});
