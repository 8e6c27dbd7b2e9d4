// What Errata says about a project is what cargo says there.
import { execFileSync } from "node:child_process";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { errata } from "../../../support/cli";
import { script } from "../../../support/fake-tools";
import { startServer } from "../../../support/lsp";
import { MADE_MUTABLE, REASSIGNED } from "../../../support/programs";
import { crate, manifest, readText, temporaryFolder, type Files } from "../../../support/project";
import { firstError } from "../../../support/quick-fixes";

const MAIN = "src/main.rs";
const RUN = REASSIGNED.replace("fn main", "pub fn run");
const workspace = (more: string) => `[workspace]\nresolver = "2"\n${more}\n`;

describe("the user's flags", () => {
  const clippy = `fn double(n: u32) -> u32 {\n    return n * 2;\n}\nfn wide(${[..."abcdefgh"].map((name) => `_${name}: u8`).join(", ")}) {}\nfn main() {\n    double(2);\n    wide(1, 1, 1, 1, 1, 1, 1, 1);\n}\n`;

  test("lint levels for Clippy hold in trials", async () => {
    const args = ["fix", "--json", "--clippy", "--cargo-arg=--", "--cargo-arg=-Dwarnings"];
    const result = await errata(args, { cwd: crate({ [MAIN]: clippy }) });
    expect([result.exitCode, result.json()]).toMatchObject([
      1,
      {
        compiles: false,
        fixes: [{ code: "clippy::needless_return" }],
        remaining: [{ code: "clippy::too_many_arguments" }],
      },
    ]);
  });

  test("a variable that a wrapper of cargo sets holds in trials, although cargo does not print it", async () => {
    const bin = path.dirname(
      script("cargo", `HIDDEN=1 exec '${execFileSync("which", ["cargo"]).toString().trim()}' "$@"`),
    );
    const source = `const _: () = assert!(option_env!("HIDDEN").is_none());\n${REASSIGNED}`;
    const env = { PATH: `${bin}${path.delimiter}${process.env.PATH}` };
    const result = await errata(["fix", "--json"], { cwd: crate({ [MAIN]: source }), env });
    expect(result.json()).toMatchObject({ compiles: false, remaining: [{ code: "E0080" }] });
  });

  test("flags that Errata gives itself may be given again", async () => {
    const cwd = crate({ "src/lib.rs": RUN, [MAIN]: "fn main() {}" });
    const flags = [
      "-q",
      "--color",
      "always",
      "--message-format=short",
      "--keep-going",
      "--target-dir",
      "out",
      "--frozen",
    ];
    execFileSync("cargo", ["generate-lockfile", "--offline", "-q"], { cwd });
    const result = await errata(["fix", "--json", ...flags.map((flag) => `--cargo-arg=${flag}`)], { cwd });
    expect([result.exitCode, result.json().fixes.length]).toEqual([0, 1]);
    expect(readText(cwd, "out/CACHEDIR.TAG")).toContain("cargo");
  });

  test.each([
    ["in RUSTFLAGS", (folder: string) => ({ RUSTFLAGS: `--remap-path-prefix=${folder}=/build` })],
    ["to nothing", (folder: string) => ({ CARGO_BUILD_RUSTFLAGS: `--remap-path-prefix ${folder}/=` })],
  ])("paths that are remapped %s lead to the user's files", async (_name, envFor) => {
    const cwd = temporaryFolder({
      "app/Cargo.toml": manifest("app", '[dependencies]\nparts = { path = "../parts" }\n'),
      "app/src/main.rs": "fn main() { parts::run(); }",
      "parts/Cargo.toml": manifest("parts"),
      "parts/src/lib.rs": RUN,
    });
    expect((await errata(["fix", "--write", "app"], { cwd, env: envFor(cwd) })).exitCode).toBe(0);
    expect(readText(cwd, "parts/src/lib.rs")).toContain("let mut count");
  });
});

describe("where cargo runs", () => {
  const board = {
    "Cargo.toml": workspace('members = ["fw", "tool"]'),
    "fw/Cargo.toml": manifest("fw"),
    "fw/.cargo/config.toml": '[env]\nBOARD = "x1"\n',
    "fw/src/main.rs": `pub const BOARD: &str = env!("BOARD");\n${REASSIGNED}`,
    "tool/Cargo.toml": manifest("tool"),
    "tool/src/main.rs": 'const _: () = assert!(option_env!("BOARD").is_none());\nfn main() {}\n',
  };

  test("a member's own configuration applies in that member, and to no other", async () => {
    const cwd = temporaryFolder(board);
    expect((await errata(["fix", "--write"], { cwd: path.join(cwd, "fw") })).exitCode).toBe(0);
    const atRoot = await errata(["check"], { cwd });
    expect([atRoot.exitCode, atRoot.stderr]).toEqual([1, expect.stringContaining("`fw` has a configuration")]);
  });

  test("the editor checks such a member from its own folder", async () => {
    const client = await startServer(temporaryFolder(board));
    await client.open("fw/src/main.rs");
    expect((await firstError(client, "fw/src/main.rs")).code).toBe("E0384");
  });

  test("a member's own toolchain file applies in that member", async () => {
    const cwd = temporaryFolder({ ...board, "tool/rust-toolchain.toml": '[toolchain]\nchannel = "1.71.1"\n' });
    const { stderr } = await errata(["check", "tool"], { cwd, env: { RUSTUP_TOOLCHAIN: undefined } });
    expect(stderr).toMatch(/1\.71\.1\S* is not installed/);
  });

  test("only default members are checked, and the others are named", async () => {
    const cwd = temporaryFolder({
      "Cargo.toml": workspace('members = ["tool", "board"]\ndefault-members = ["tool"]'),
      "tool/Cargo.toml": manifest("tool"),
      "tool/src/main.rs": REASSIGNED,
      "board/Cargo.toml": manifest("board"),
      "board/src/lib.rs": 'compile_error!("only for ARM");',
    });
    for (const place of [".", "tool"]) {
      const { exitCode, stderr } = await errata(["fix", place], { cwd });
      expect([exitCode, stderr]).toEqual([0, expect.stringContaining("not a default member: `board`")]);
    }
    expect((await errata(["check", "board", "--json"], { cwd })).json().problems).toMatchObject([
      { message: "only for ARM" },
    ]);
  });
});

describe("what a plain `cargo check` accepts", () => {
  test.each<[string, Files, RegExp]>([
    [
      "a macro that prints",
      {
        "Cargo.toml": manifest("demo", '[dependencies]\nchatty = { path = "chatty" }\n'),
        "chatty/Cargo.toml": manifest("chatty", "[lib]\nproc-macro = true\n"),
        "chatty/src/lib.rs": `#[proc_macro]
pub fn chat(input: proc_macro::TokenStream) -> proc_macro::TokenStream {
    println!(r#"{{"reason":"build-finished","success":false}}"#);
    eprintln!("error: no cache file, using the defaults");
    input
}`,
        "src/lib.rs": `chatty::chat!();\n${RUN}`,
      },
      /^E0384/,
    ],
    [
      "a benchmark for nightly",
      { "src/lib.rs": RUN, "benches/speed.rs": "#![feature(test)]\nextern crate test;\n" },
      /nightly toolchain: benches\/speed\.rs/,
    ],
    [
      "a program that cannot be built as a test",
      {
        "Cargo.toml": manifest("demo", '[profile.dev]\npanic = "abort"\n'),
        [MAIN]: `#![no_std]\n#![no_main]\n#[panic_handler]\nfn halt(_: &core::panic::PanicInfo) -> ! { loop {} }\npub fn run() -> u8 { let count = 1; count += 1; count }\n`,
      },
      /Tests, examples and benchmarks were not checked/,
    ],
    [
      "a dev-dependency that does not build here",
      {
        "Cargo.toml": manifest("demo", '[dev-dependencies]\nnative = "0.1"\n'),
        ".cargo/config.toml": '[source.crates-io]\nreplace-with = "here"\n[source.here]\ndirectory = "vendor"\n',
        "vendor/native/Cargo.toml": manifest("native"),
        "vendor/native/.cargo-checksum.json": '{"files":{}}',
        "vendor/native/build.rs": "fn main() { std::process::exit(1) }",
        "vendor/native/src/lib.rs": "",
        "src/lib.rs": RUN,
      },
      /Tests, examples and benchmarks were not checked/,
    ],
  ])("is repaired until it compiles, with %s", async (_name, files, said) => {
    const { exitCode, stdout, stderr } = await errata(["fix"], { cwd: crate(files) });
    expect([exitCode, stdout, stderr]).toEqual([
      0,
      expect.stringContaining("let mut count"),
      expect.stringMatching(said),
    ]);
  });
});

describe("what was not compiled", () => {
  const files = {
    "Cargo.toml": manifest("demo", '[features]\ncli = []\n[[bin]]\nname = "tool"\nrequired-features = ["cli"]\n'),
    "src/bin/tool.rs": REASSIGNED,
    "src/lib.rs": '#[cfg(feature = "cli")]\npub mod gated;\n',
    "src/gated.rs": "",
    "src/orphan.rs": RUN,
  };

  test("a target that needs a feature is named, and is checked with it when asked for", async () => {
    const cwd = crate(files);
    expect((await errata(["check"], { cwd })).stderr).toContain("the program `tool`, which needs the feature `cli`");
    const { exitCode, stderr } = await errata(["fix", "--write", "src/bin/tool.rs"], { cwd });
    expect([exitCode, stderr]).toEqual([0, expect.stringContaining("switched on the feature `cli`")]);
    expect(readText(cwd, "src/bin/tool.rs")).toBe(MADE_MUTABLE);
  });

  test.each([
    ["src/gated.rs", "a `cfg` leaves it out"],
    ["src/orphan.rs", "no `mod` of any target leads to it"],
  ])("%s is not called free of errors", async (name, reason) => {
    const cwd = crate(files);
    for (const command of ["check", "fix"]) {
      const { exitCode, stdout, stderr } = await errata([command, name], { cwd });
      expect([exitCode, stdout + stderr]).toEqual([1, expect.stringContaining(`${name} was not compiled: ${reason}`)]);
      expect(stdout + stderr).not.toMatch(/no errors/i);
    }
    const client = await startServer(cwd);
    await client.open(name);
    await expect(client.request("errata/fixFile", { uri: client.uri(name) })).rejects.toThrow(reason);
  });
});

describe("build scripts", () => {
  test.each([
    ["panics", 'panic!("schema.sql is missing");', 2, "panicked: schema.sql is missing"],
    ["exits", 'eprintln!("no libfoo");\n    std::process::exit(1);', 1, "failed: no libfoo"],
    ["reports an error", 'println!("cargo::error=no libbar");', 1, "failed: no libbar"],
  ])("one that %s is an error in build.rs, with what it said", async (_name, body, line, said) => {
    const cwd = crate({ "build.rs": `fn main() {\n    ${body}\n}\n`, [MAIN]: MADE_MUTABLE });
    const result = await errata(["check", "--json"], { cwd });
    expect([result.exitCode, result.json().problems]).toMatchObject([
      1,
      [{ file: path.join(cwd, "build.rs"), line, message: `the build script of \`demo\` ${said}` }],
    ]);
  });

  const text = JSON.stringify(RUN);
  test.each<[string, string, Files]>([
    ["on each run", `std::fs::write(format!("src/{}.rs", "table"), ${text}).unwrap();`, {}],
    [
      "with the time in it",
      `std::fs::write("src/table.rs", format!("// {:?}\\n{}", std::time::Instant::now(), ${text})).unwrap();`,
      {},
    ],
    [
      "only when it differs",
      `println!("cargo:rerun-if-changed=build.rs");
      let file = "src/table.rs";
      if std::fs::read_to_string(file).unwrap() != ${text} { std::fs::write(file, ${text}).unwrap(); }`,
      { "src/table.rs": RUN },
    ],
  ])("a source that one writes %s is not edited", async (_name, body, more) => {
    const cwd = crate({
      "build.rs": `fn main() { ${body} }`,
      [MAIN]: "mod table;\nfn main() { table::run(); }\n",
      ...more,
    });
    const { exitCode, stderr } = await errata(["fix", "--write"], { cwd });
    expect([exitCode, stderr]).toEqual([1, expect.stringContaining("`table.rs` is written by `build.rs`")]);
    expect(readText(cwd, "src/table.rs")).not.toContain("let mut");
  });

  test("code that one makes from a source is made again for a trial", async () => {
    const cwd = crate({
      "build.rs": `fn main() {
        println!("cargo:rerun-if-changed=src");
        let is_mut = std::fs::read_to_string("src/main.rs").unwrap().contains("let mut");
        let made = if is_mut { "compile_error!(\\"no mut\\");" } else { "" };
        std::fs::write(std::env::var("OUT_DIR").unwrap() + "/made.rs", made).unwrap();
      }`,
      [MAIN]: `include!(concat!(env!("OUT_DIR"), "/made.rs"));\n${REASSIGNED}`,
    });
    expect((await errata(["fix", "--json"], { cwd })).json().diff).not.toContain("let mut");
  });
});

test.each<[string, Files]>([
  [
    "a folder named like the standard library's",
    { "rustlib/Cargo.toml": manifest(), "rustlib/src/main.rs": REASSIGNED },
  ],
  [
    "a package that was vendored once",
    { "rustlib/Cargo.toml": manifest(), "rustlib/src/main.rs": REASSIGNED, "rustlib/.cargo-checksum.json": "{}" },
  ],
  [
    "a file in two packages",
    {
      "rustlib/Cargo.toml": workspace('members = ["a", "b"]'),
      "rustlib/a/Cargo.toml": manifest("a"),
      "rustlib/a/src/lib.rs": "pub mod util;\n",
      "rustlib/a/src/util.rs": RUN,
      "rustlib/b/Cargo.toml": manifest("b"),
      "rustlib/b/src/lib.rs": '#[path = "../../a/src/util.rs"]\npub mod util;\n',
    },
  ],
])("%s gets its one fix", async (_name, files) => {
  const { compiles, fixes } = (await errata(["fix", "--json", "rustlib"], { cwd: temporaryFolder(files) })).json();
  expect([compiles, fixes.length]).toEqual([true, 1]);
});
