import { expect, test } from "vitest";
import { changedProject, expectFiles } from "../../support/changed-project";
import { commitAll } from "../../support/git";
import { errata } from "../../support/cli";
import { manifest, snapshotOf } from "../../support/project";

const LIBRARY = `//! \`\`\`
//! # use dates::Date;
//! let date = Date::new(⟦1, "May"|"May", 1⟧);
//! assert_eq!(date.⟦len|days⟧(), "a".len());
//! \`\`\`
#![doc = include_str!("../README.md")]
#![deny(warnings)]

pub struct Date(u8);

impl Date {
    /// See [\`Self::⟦len|days⟧\`], and not [\`str::len\`].
    pub fn new(«day: u8, _month: &str|_month: &str, day: u8») -> Self { Date(day) }
    pub fn «len|days»(&self) -> usize { self.0.into() }
    #[allow(deprecated)]
    pub fn twice(&self) -> usize { self.⟦len|days⟧() * "ab".len() }
}
`;

const WORKSPACE = {
  "Cargo.toml": '[workspace]\nmembers = ["dates", "app"]\nresolver = "2"\n',
  "dates/Cargo.toml": manifest("dates", "autotests = false\n"),
  "dates/src/lib.rs": LIBRARY,
  "dates/README.md": '```\ndates::Date::new(⟦1, ""|"", 1⟧).⟦len|days⟧();\n```\n',
  "app/Cargo.toml": manifest("app", '[dependencies]\ndates = { path = "../dates" }\n'),
  "app/src/main.rs": 'fn main() {\r\n    dates::Date::new(⟦2, ""|"", 2⟧).⟦len|days⟧();\r\n}\r\n',
};

test("one repair finishes several changes across a workspace and its documentation, and the tests pass", async () => {
  const { folder, followed } = changedProject(WORKSPACE);
  const { exitCode, json } = await errata(["fix", "--write", "--test", "--json"], { cwd: folder });
  expectFiles(folder, followed);
  expect(json().fixes.map(({ title, standing }: Record<string, string>) => [title, standing])).toEqual([
    ["Rename the uses of `len` to `days`", "sound"],
    ["Update the calls of `Date::new`", "sound"],
  ]);
  expect([exitCode, json().tests, json().testReport.text]).toEqual([0, "passed", "2 tests pass"]);
});

const RENAMED = {
  "Cargo.toml": manifest(),
  "src/main.rs":
    'mod date;\nfn main() {\n    let d = date::Date { ⟦mon|month⟧: 1, min: 2 };\n    println!("{}", d.⟦mon|month⟧ + d.min);\n}\n',
  "src/date.rs": "pub struct Date {\n    pub «mon|month»: u8,\n    pub min: u8,\n}\n",
};

test("check tells a cause once, and gives its errors one id", async () => {
  const { folder } = changedProject(RENAMED);
  const { stdout } = await errata(["check"], { cwd: folder });
  expect(stdout.match(/^error/gm)).toHaveLength(1);
  expect(stdout).toContain("You renamed `mon` to `month` (date.rs:2). 2 uses still have the old name.");
  expect(stdout).toMatch(/src\/main\.rs:3 .*\n.*src\/main\.rs:4 [^]*✓ Rename the uses of `mon` to `month`\n.*compiles/);
  expect(stdout).toContain("2 errors from 1 cause.");
  const { problems, causes } = (await errata(["check", "--json"], { cwd: folder })).json();
  expect(problems.map(({ cause }: { cause: string }) => cause)).toEqual([causes[0].id, causes[0].id]);
});

test("once the change is committed it is a guess, unless --since names the commit before", async () => {
  const { folder, followed } = changedProject(RENAMED);
  commitAll(folder);
  const unaided = (await errata(["fix", "--json"], { cwd: folder })).json();
  expect([unaided.diff, unaided.guesses[0].title]).toEqual(["", "Rename the uses of `mon` to `month`"]);
  const unknown = await errata(["fix", "--since", "v9"], { cwd: folder });
  expect([unknown.exitCode, unknown.stderr]).toEqual([2, expect.stringContaining("git knows no commit `v9`")]);
  await errata(["fix", "--write", "--since", "HEAD~1"], { cwd: folder });
  expectFiles(folder, followed);
});

test("an item that moves to another crate, or behind a private module, can still be reached", async () => {
  const body = "(n: u8) -> u8 { n + n }";
  const { folder, followed } = changedProject({
    "Cargo.toml": manifest("app", '[dependencies]\nmy-base = { path = "base" }\n[workspace]\n'),
    "base/Cargo.toml": manifest("my-base"),
    "base/src/lib.rs": `pub mod math { «|pub fn twice${body}» }\n`,
    "src/lib.rs": `⟦|pub use crate::inner::half;\n\nuse my_base::math::twice;\n\n⟧mod inner { «|pub fn half(n: u8) -> u8 { n / 2 }» }
«pub fn twice${body}|»
«pub fn half(n: u8) -> u8 { n / 2 }|»
pub fn f() -> u8 { twice(half(2)) }\n`,
    "tests/it.rs": "#[test]\nfn t() { assert_eq!(app::half(2), 1); }\n",
  });
  await errata(["fix", "--write"], { cwd: folder });
  expectFiles(folder, followed);
});

test("a doc example that needs a value keeps the repair from being sound", async () => {
  const { folder } = changedProject({
    "Cargo.toml": manifest(),
    "src/lib.rs": "/// ```\n/// demo::f();\n/// ```\npub fn f(«|_n: u8») {}\npub fn g(n: u8) { f(); }\n",
  });
  const { diff, guesses } = (await errata(["fix", "--json"], { cwd: folder })).json();
  expect([diff, guesses[0].doubt]).toEqual(["", "the example at lib.rs:2 has to follow too"]);
});

test("a doc example gets the old lifetime where it needs it", async () => {
  const { folder, followed } = changedProject({
    "Cargo.toml": manifest(),
    "src/lib.rs": `/// \`\`\`
/// fn f(word: &mut demo::Word⟦|<'static>⟧) { word.lend(); }
/// \`\`\`
pub struct Word«|<'a>»(pub &'«static|a» str);
pub struct Loan<'w>(pub &'w mut Word⟦|<'static>⟧);
impl Word⟦|<'static>⟧ { pub fn lend(&mut self) -> Loan<'_> { Loan(self) } }
`,
  });
  await errata(["fix", "--write"], { cwd: folder });
  expectFiles(folder, followed);
});

const TESTED = {
  "Cargo.toml": manifest(),
  "src/lib.rs": `pub fn «scale|twice»(n: u8) -> u8 { n * 2 }
pub fn scale_up(n: u8) -> u8 { n * 10 }
pub fn f() -> u8 { ⟦scale|twice⟧(2) }
#[test] fn doubles() { assert_eq!(f(), 4); }
`,
};

test("--test writes no repair whose tests fail, and the tests decide between guesses", async () => {
  const { folder, followed } = changedProject(TESTED, { history: false });
  const { exitCode, stderr } = await errata(["fix", "--guess", "--test", "--write"], { cwd: folder });
  expect(stderr).toContain("Not taken: Rename the uses of `scale` to `scale_up`. With that, `doubles` fails");
  expect(stderr).toContain("Written. The code compiles, 1 test passes.");
  expect(exitCode).toBe(0);
  expectFiles(folder, followed);
});

test.each([
  ["«4|5»", "it did not before your change"],
  ["5", "it failed before your change too"],
])("--test says whether a test that expects %s failed before", async (expected, past) => {
  const { folder } = changedProject({
    ...TESTED,
    "src/lib.rs": TESTED["src/lib.rs"].replace(", 4)", `, ${expected})`),
  });
  await errata(["check", "--no-fixes"], { cwd: folder });
  const before = snapshotOf(folder);
  const { exitCode, json } = await errata(["fix", "--test", "--write", "--json"], { cwd: folder });
  expect([exitCode, json().tests, json().testReport.text]).toEqual([1, "failed", `\`doubles\` fails (${past})`]);
  expect(snapshotOf(folder)).toEqual(before);
});

test("no test runs unasked, and --test says when there is none", async () => {
  const failing = changedProject({ ...TESTED, "src/lib.rs": `${TESTED["src/lib.rs"]}#[test] fn no() { panic!() }` });
  const unasked = await errata(["fix", "--json"], { cwd: failing.folder });
  expect([unasked.exitCode, unasked.json().tests]).toEqual([0, "not run"]);
  const { stderr } = await errata(["fix", "--test"], { cwd: changedProject(RENAMED).folder });
  expect(stderr).toContain("the code compiles, no test ran.");
});
