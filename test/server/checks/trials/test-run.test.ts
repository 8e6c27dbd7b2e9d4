import { existsSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { Cancelled } from "../../../../server/src/system/failure";
import { checkedProject } from "../../../support/checks";
import { isAlive } from "../../../support/fake-tools";
import { crate, manifest, readText, snapshotOf, temporaryFolder } from "../../../support/project";

const LIBRARY = "src/lib.rs";
const withAnswer = (body: string) => `pub fn answer() -> u8 { ${body} }
#[test] fn is_even() { assert_eq!(answer() % 2, 0); }
#[cfg(test)] mod deep { #[test] fn is_right() { assert_eq!(super::answer(), 42); } }
`;

describe.each([
  ["a package", "Cargo.toml", crate],
  ["a lone file", LIBRARY, temporaryFolder],
])("the tests of %s", (_name, entry, make) => {
  async function opened() {
    const folder = make({ [LIBRARY]: withAnswer("true") });
    const { check, texts } = await checkedProject(folder, {}, entry);
    return { folder, run: (text: string, options = {}) => check.runTests(texts({ [LIBRARY]: text }), options) };
  }

  test("pass, fail by name, are absent or do not build", async () => {
    const { folder, run } = await opened();
    const before = snapshotOf(folder);
    const writes = 'std::fs::write("left-by-a-test", "").unwrap(); 42';
    expect(await run(withAnswer(writes))).toMatchObject({ outcome: "passed", passed: 2, failed: 0 });
    expect(await run(withAnswer("40"))).toMatchObject({ outcome: "failed", passed: 1, failures: ["deep::is_right"] });
    expect(await run(withAnswer("std::process::abort()"))).toMatchObject({ outcome: "failed", failed: 1 });
    expect(await run("")).toMatchObject({ outcome: "no tests", passed: 0 });
    expect(await run(withAnswer("nothing"))).toMatchObject({ outcome: "not built", errors: [{ code: "E0425" }] });
    expect(snapshotOf(folder)).toEqual(before);
  });

  test("are ended by the time limit, and by cancellation", async () => {
    const { run } = await opened();
    const pid = path.join(temporaryFolder(), "pid");
    const hangs = withAnswer(
      `std::fs::write("${pid}", std::process::id().to_string()).unwrap(); loop { std::thread::park() }`,
    );
    const control = new AbortController();
    const running = run(hangs, { signal: control.signal });
    await expect.poll(() => existsSync(pid) && readText(pid), { timeout: 60_000 }).toBeTruthy();
    const id = Number(readText(pid));
    control.abort();
    await expect(running).rejects.toBeInstanceOf(Cancelled);
    await expect.poll(() => isAlive(id), { timeout: 30_000 }).toBe(false);
    expect((await run(hangs, { timeLimitMs: 300 })).outcome).toBe("timed out");
  });
});

test("only the changed package and those that use it are tested, with their data and examples", async () => {
  const folder = temporaryFolder({
    "Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["base", "app", "other"]\n',
    ".data/answer": "42",
    "base/Cargo.toml": manifest("base"),
    "base/src/lib.rs": "/// ```\n/// assert_eq!(base::N, 42);\n/// ```\npub const N: u8 = 42;\n",
    "app/Cargo.toml": manifest("app", '[dependencies]\nbase = { path = "../base" }\n'),
    "app/src/lib.rs":
      '#[test] fn agrees() { assert_eq!(std::fs::read_to_string(format!("../.{}/answer", "data")).unwrap(), base::N.to_string()); }\n',
    "other/Cargo.toml": manifest("other"),
    "other/src/lib.rs": "#[test] fn fails() { panic!() }\n",
  });
  const { check, texts } = await checkedProject(folder);
  const changed = texts({ "base/src/lib.rs": readText(folder, "base/src/lib.rs").replace("= 42;", "= 41;") });
  expect((await check.runTests(changed)).failures.sort()).toEqual(["agrees", "base/src/lib.rs - N (line 1)"]);
  expect(await check.runTests(new Map(), { alsoFor: [...changed.keys()] })).toMatchObject({
    outcome: "passed",
    passed: 2,
  });
});
