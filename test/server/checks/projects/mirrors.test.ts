// A trial on a copy gives the project's own result, or says that it cannot; and it changes nothing of the user's.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { installedToolchain } from "../../../../scripts/tools/toolchains";
import { checkedProject, codesOf, recordingRustc } from "../../../support/checks";
import { errata } from "../../../support/cli";
import { script } from "../../../support/fake-tools";
import { MADE_MUTABLE, REASSIGNED } from "../../../support/programs";
import { crate, manifest, snapshotOf, temporaryFolder, type Files } from "../../../support/project";

const MAIN = "src/main.rs";
const LIBRARY = "src/lib.rs";
const RUN = REASSIGNED.replace("fn main", "pub fn run");
const MENDED = MADE_MUTABLE.replace("fn main", "pub fn run");
const PACKAGE = "services/pay/rust/crate";

/** A library that a program waits for, so that cargo runs on the mirror too. Names are relative to the package. */
function deepPackage(files: Files) {
  const all = { "Cargo.toml": manifest(), [LIBRARY]: RUN, [MAIN]: "fn main() { demo::run(); }", ...files };
  const top = temporaryFolder(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [path.join(PACKAGE, name), text])),
  );
  return { top, cwd: path.join(top, PACKAGE) };
}

async function expectConfirmed(cwd: string, env = {}) {
  const result = await errata(["fix", "--json"], { cwd, env });
  expect([result.stderr, result.json()]).toMatchObject(["", { compiles: true, fixes: [{ code: "E0384" }] }]);
}

const UP_TWICE = 'std::env::current_dir().unwrap().parent().unwrap().parent().unwrap().join("VERSION")';

test.each<[string, Files]>([
  [
    "a file five folders up",
    { [LIBRARY]: `pub const P: &str = include_str!("../../../../../pay.proto");\n${RUN}`, "../../../../pay.proto": "" },
  ],
  [
    "a large file that only the waiting program includes, by a computed path",
    {
      [MAIN]:
        'macro_rules! data { () => { "/data.bin" } }\nfn main() { let _ = include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), data!())); }',
      "data.bin": new Uint8Array(2 * 1024 * 1024),
    },
  ],
  [
    "a build script that looks around",
    { "build.rs": `fn main() { std::fs::read(${UP_TWICE}).unwrap(); }`, "../../VERSION": "1" },
  ],
  [
    "a build script that quietly sets a cfg by what it finds",
    {
      "build.rs": `fn main() { if ${UP_TWICE}.exists() { println!("cargo:rustc-cfg=found"); } }`,
      [MAIN]: '#[cfg(not(found))]\ncompile_error!("not found");\nfn main() {}',
      "../../VERSION": "1",
    },
  ],
  [
    "a macro that reads a hidden folder",
    {
      "Cargo.toml": manifest("demo", '[dependencies]\nreader = { path = "reader" }\n'),
      "reader/Cargo.toml": manifest("reader", "[lib]\nproc-macro = true\n"),
      "reader/src/lib.rs":
        '#[proc_macro]\npub fn read(_: proc_macro::TokenStream) -> proc_macro::TokenStream { std::fs::read_to_string(".queries/one").unwrap().parse().unwrap() }',
      ".queries/one": "pub struct Row;",
      [LIBRARY]: `reader::read!();\n${RUN}`,
    },
  ],
  [
    "its own profile override",
    { "Cargo.toml": manifest("demo", '[profile.dev.package."demo@0.1.0"]\nopt-level = 1\n') },
  ],
  [
    "a patch in the configuration",
    {
      "Cargo.toml": manifest("demo", '[dependencies]\nsemver = "0.1"\n'),
      ".cargo/config.toml": '[net]\noffline = true\n[patch.crates-io]\nsemver = { path = "../../fork" }\n',
      "../../fork/Cargo.toml": manifest("semver"),
      "../../fork/src/lib.rs": RUN,
      [LIBRARY]: "pub use semver::run;\n",
    },
  ],
])("a fix is confirmed in a project with %s", (_name, files) => expectConfirmed(deepPackage(files).cwd));

test("a fix is confirmed in a dependency by absolute path", async () => {
  const parts = crate({ "Cargo.toml": manifest("parts"), [LIBRARY]: RUN });
  const dependency = `[dependencies]\nparts = { path = "${parts}" }\n`;
  await expectConfirmed(crate({ "Cargo.toml": manifest("demo", dependency), [MAIN]: "fn main() { parts::run(); }" }));
});

test("a build script can ask git about the project, also in a worktree", async () => {
  const asks =
    'fn main() { assert!(std::process::Command::new("git").args(["describe", "--always", "--dirty"]).status().unwrap().success()); }';
  const { top, cwd } = deepPackage({ "build.rs": asks });
  const tree = path.join(temporaryFolder(), "tree");
  for (const args of [["init"], ["add", "."], ["commit", "-m", "first"], ["worktree", "add", tree]])
    execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
      cwd: top,
      stdio: "pipe",
    });
  await expectConfirmed(cwd);
  await expectConfirmed(path.join(tree, PACKAGE));
});

test("links work where none can be made, and the folders around the project are not copied", async () => {
  const { top, cwd } = deepPackage({
    [LIBRARY]: "mod linked;\npub use linked::run;\n",
    "../shared.rs": RUN,
    "../private.txt": "",
  });
  symlinkSync("../../shared.rs", path.join(cwd, "src/linked.rs"));
  const cache = temporaryFolder({
    "no-links.cjs":
      'require("fs").symlinkSync = () => { throw Object.assign(new Error("EPERM"), { code: "EPERM" }); };',
  });
  const copied = path.join(top, "copied");
  await expectConfirmed(cwd, {
    NODE_OPTIONS: `--require ${path.join(cache, "no-links.cjs")}`,
    RUSTC_WRAPPER: script(
      "wrapper",
      `case "$(pwd)" in */mirror-*) [ -e ../private.txt -o -L src/linked.rs ] && touch '${copied}';; esac\nexec "$@"`,
    ),
  });
  expect(existsSync(copied)).toBe(false);
});

test("a trial changes no file of the user's, by whatever relative way a build script writes", async () => {
  const ways = [
    '"../include/api.txt"',
    '".hidden/api.txt"',
    '"large.bin"',
    '"linked-folder/api.txt"',
    '"linked-file"',
    '"../../new.txt"',
    'concat!(env!("CARGO_MANIFEST_DIR"), "/baked.txt")',
    'std::env::var("TOP").unwrap() + "/configured.txt"',
    'std::env::var("OUT_DIR").unwrap() + "/../../../../../src/climbed.txt"',
    'std::env::var("PWD").unwrap() + "/pwd.txt"',
  ];
  const writes = ways.map((way) => `std::fs::write(${way}, &source).unwrap();`).join("\n");
  const { top, cwd } = deepPackage({
    "build.rs": `fn main() { let source = std::fs::read_to_string("src/lib.rs").unwrap().repeat(20000); ${writes} }`,
    ".cargo/config.toml": '[env]\nTOP = { value = "..", relative = true }\n',
    "../include/api.txt": "",
    ".hidden/api.txt": "",
    "../../../elsewhere/file": "",
  });
  symlinkSync(path.join(top, "services/elsewhere"), path.join(cwd, "linked-folder"));
  symlinkSync("../../../elsewhere/file", path.join(cwd, "linked-file"));
  const { check, texts } = await checkedProject(cwd);
  const before = snapshotOf(top);
  expect(codesOf(await check.trial(texts({ [LIBRARY]: MENDED })))).toEqual([]);
  expect((await check.runTests(texts({ [LIBRARY]: MENDED }))).outcome).toBe("no tests");
  expect(snapshotOf(top)).toEqual(before);
});

describe("fixes that cannot be tried are listed, with the reason", () => {
  test("when no copy builds as the project does", async () => {
    const { cwd } = deepPackage({
      "build.rs": 'fn main() { std::fs::read("node_modules/tool").unwrap(); }',
      "node_modules/tool": "",
    });
    const { exitCode, stdout, stderr } = await errata(["fix", "--write"], { cwd });
    expect([exitCode, stdout]).toEqual([1, ""]);
    expect(stderr).toMatch(
      /Untried: Make `count` mutable[^]*A copy of the project does not build as the project does \(.*build script/,
    );
    const checked = await errata(["check"], { cwd });
    expect([checked.stdout, checked.stderr]).toEqual([
      expect.stringContaining("Make `count` mutable"),
      expect.stringContaining("untried"),
    ]);
  });

  test.each(["Cargo.toml", MAIN])("when %s's crate names a source by its absolute path", async (entry) => {
    const part = path.join(temporaryFolder({ "part.rs": RUN }), "part.rs");
    const files = { [MAIN]: `#[path = "${part}"]\nmod part;\nfn main() { part::run(); }` };
    const result = await errata(["fix", "--json", entry], {
      cwd: entry === MAIN ? temporaryFolder(files) : crate(files),
    });
    expect([result.exitCode, result.json()]).toMatchObject([
      1,
      { diff: "", untried: [{ title: "Make `count` mutable" }], whyUntried: expect.stringContaining("absolute path") },
    ]);
  });
});

describe("one replay of each failed run confirms a fix", () => {
  const REPLAYED = ["demo", "demo replayed", "demo test", "demo test replayed"];

  test("behind a wrapper that is named without its folder, as sccache is", async () => {
    const rustc = recordingRustc();
    const { dir, base } = path.parse(rustc.env.RUSTC_WRAPPER);
    await expectConfirmed(crate({ [MAIN]: REASSIGNED }), {
      RUSTC_WRAPPER: base,
      PATH: `${process.env.PATH}${path.delimiter}${dir}`,
    });
    expect(rustc.runs()).toEqual(REPLAYED);
  });

  test("without rustup, on a path with a space and an apostrophe", async () => {
    const rustc = recordingRustc();
    const bin = path.join(temporaryFolder(), "Jo O'Doe", "bin");
    mkdirSync(bin, { recursive: true });
    const { sysroot } = await installedToolchain();
    for (const tool of ["cargo", "rustc"]) symlinkSync(path.join(sysroot, "bin", tool), path.join(bin, tool));
    symlinkSync(rustc.env.RUSTC_WRAPPER, path.join(bin, "wrapper"));
    const PATH = [bin, "/usr/bin", "/bin"].join(path.delimiter);
    await expectConfirmed(crate({ [MAIN]: REASSIGNED }), { PATH, RUSTC_WRAPPER: path.join(bin, "wrapper") });
    expect(rustc.runs()).toEqual(REPLAYED);
  });
});

test("a trial never takes an earlier trial's artifacts for the saved text's, nor the saved text's for its own", async () => {
  const shared = "pub const N: u8 = 1;\n";
  const folder = temporaryFolder({
    "Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["base", "other", "app"]\n',
    "shared.rs": shared,
    "base/Cargo.toml": manifest("base"),
    "base/src/lib.rs": shared,
    "other/Cargo.toml": manifest("other"),
    "other/src/lib.rs": 'include!("../../shared.rs");\n',
    "app/Cargo.toml": manifest("app", '[dependencies]\nbase = { path = "../base" }\nother = { path = "../other" }\n'),
    "app/src/lib.rs": "pub const SUM: u8 = base::N + other::N;\n",
  });
  const { project, check, texts } = await checkedProject(folder);
  const codes = async (files: Record<string, string>, on = check) => codesOf(await on.trial(texts(files)));
  expect(await codes({ "shared.rs": "" })).toEqual(["E0425"]);
  expect(await codes({ "base/src/lib.rs": "" })).toEqual(["E0425"]);
  expect(await codes({ "app/src/lib.rs": "pub use base::N;\n" })).toEqual([]);
  expect(await codes({ "base/src/lib.rs": "// gone\n" }, await project.check())).toEqual(["E0425"]);
});

test("a replay's errors read as the check's do, and only a crate that passes is announced early", async () => {
  const { check, texts } = await checkedProject(crate({ [LIBRARY]: `#![deny(dead_code)]\n${RUN}` }));
  const announced: string[] = [];
  const trial = (name: string, text: string) =>
    check.trial(texts({ [LIBRARY]: `#![deny(dead_code)]\n${text}` }), { onCratePassed: () => announced.push(name) });
  expect((await trial("broken", `${RUN}\n`)).map(({ rendered }) => rendered)).toEqual(
    check.problems.map(({ rendered }) => rendered),
  );
  expect(codesOf(await trial("denied", `${MENDED}fn unused() {}\n`))).toEqual(["dead_code"]);
  expect(codesOf(await trial("mended", MENDED))).toEqual([]);
  expect(new Set(announced)).toEqual(new Set(["mended"]));
});
