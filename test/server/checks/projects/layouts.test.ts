import { symlinkSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { newestToolchain, oldToolchain } from "../../../../scripts/tools/toolchains";
import { errata } from "../../../support/cli";
import { asVsCode, startServer } from "../../../support/lsp";
import { MADE_MUTABLE, MOVED, REASSIGNED } from "../../../support/programs";
import { crate, manifest, readText, snapshotOf, temporaryFolder, type Files } from "../../../support/project";
import { applyConfirmedFix, cargoAccepts, firstError } from "../../../support/quick-fixes";

const MAIN = "src/main.rs";
const RUN = REASSIGNED.replace("fn main", "pub fn run");

/** The error is found in `name`, a trial confirms `mut`, and cargo agrees. */
async function expectRepaired(
  folder: string,
  name: string,
  { env = {} as Record<string, string>, project = folder } = {},
) {
  const before = readText(folder, name);
  const client = await startServer(folder, { env });
  expect(await applyConfirmedFix(client, name)).toBe(before.replace("let count", "let mut count"));
  await client.save(name);
  await client.diagnosticsOf(name, (diagnostics) => diagnostics.length === 0);
  expect(await cargoAccepts(project, env)).toBe(true);
  expect(client.messages()).toEqual([]);
}

const BUILD_SCRIPT = `fn main() {
    let out = std::env::var("OUT_DIR").unwrap();
    std::fs::write(format!("{}/made.rs", out), "pub const MADE: u8 = 1;").unwrap();
    println!("cargo:rustc-env=GREETING=it's a \`test\`!");
    println!("cargo:rustc-check-cfg=cfg(built)");
    println!("cargo:rustc-cfg=built");
}`;
const USES_BUILD = `include!(concat!(env!("OUT_DIR"), "/made.rs"));\n#[cfg(built)]\npub const G: &str = env!("GREETING");\npub const H: &str = G;\n${RUN}`;

const MACRO_CRATE = {
  "macros/Cargo.toml": manifest("macros", "[lib]\nproc-macro = true\n"),
  "macros/src/lib.rs":
    'use proc_macro::TokenStream;\n#[proc_macro]\npub fn answer(_: TokenStream) -> TokenStream { "42".parse().unwrap() }\n',
};

test.each<[string, string, Files]>([
  [
    "a build script with OUT_DIR, a cfg and a variable",
    "src/lib.rs",
    { "build.rs": BUILD_SCRIPT, "src/lib.rs": USES_BUILD },
  ],
  [
    "a build script, with a program that waits for the library",
    "src/lib.rs",
    { "build.rs": BUILD_SCRIPT, "src/lib.rs": USES_BUILD, [MAIN]: "fn main() { demo::run(); }" },
  ],
  ["an error in the build script itself", "build.rs", { "build.rs": REASSIGNED, "src/lib.rs": "" }],
  [
    "a procedural macro",
    "src/lib.rs",
    {
      ...MACRO_CRATE,
      "Cargo.toml": manifest("demo", '[dependencies]\nmacros = { path = "macros" }\n'),
      "src/lib.rs": `pub const A: u8 = macros::answer!();\n${RUN}`,
    },
  ],
  [
    "#[path]",
    "elsewhere/part.rs",
    { "src/lib.rs": '#[path = "../elsewhere/part.rs"]\npub mod part;\n', "elsewhere/part.rs": RUN },
  ],
  [
    "include! and include_str!",
    "src/part.rs",
    {
      "src/lib.rs": 'include!("part.rs");\npub const T: &str = include_str!("../.hidden/text");\n',
      "src/part.rs": RUN,
      ".hidden/text": "",
    },
  ],
  [
    "a default feature",
    "src/lib.rs",
    {
      "Cargo.toml": manifest("demo", '[features]\ndefault = ["on"]\non = []\noff = []\n'),
      "src/lib.rs": `#[cfg(feature = "off")]\ncompile_error!("off");\n#[cfg(feature = "on")]\n${RUN}`,
    },
  ],
  [
    ".cargo/config.toml",
    "src/lib.rs",
    {
      ".cargo/config.toml":
        '[build]\nrustflags = ["--cfg", "mine", "-Aunexpected_cfgs"]\n[env]\nMINE = "two\\nlines"\n',
      "src/lib.rs": `pub const M: &str = env!("MINE");\n#[cfg(mine)]\n${RUN}`,
      [MAIN]: "fn main() { demo::run(); }",
    },
  ],
  [
    "an integration test",
    "tests/it.rs",
    { "src/lib.rs": "", "tests/it.rs": REASSIGNED.replace("fn main", "#[test]\nfn works") },
  ],
])("repairs a crate with %s", (_name, file, files) => expectRepaired(crate(files), file));

test.each([
  ["2015", "let async = 0; let _ = async;"],
  ["2018", "let _ = async {};"],
  ["2021", "let _: Vec<u8> = [1].into_iter().collect(); let gen = 0; let _ = gen;"],
  ["2024", "if let Some(true) = Some(true) && true {}"],
])("tries fixes in edition %s", (edition, onlyThere) =>
  expectRepaired(
    crate({ "Cargo.toml": manifest("demo", "", edition), "src/lib.rs": `pub fn only() { ${onlyThere} }\n${RUN}` }),
    "src/lib.rs",
  ),
);

test("finds a crate below the opened folder, on a path with spaces and accents", async () => {
  const below = "mes projets/été 'à' 2";
  const folder = temporaryFolder({
    [`${below}/Cargo.toml`]: manifest(),
    [`${below}/src/lib.rs`]: '#[path = "déjà vu.rs"]\npub mod part;\n',
    [`${below}/src/déjà vu.rs`]: RUN,
    [`${below}/${MAIN}`]: "fn main() {}",
  });
  await expectRepaired(folder, `${below}/src/déjà vu.rs`, { project: path.join(folder, below) });
});

test("follows a source folder that is a link", async () => {
  const folder = temporaryFolder({
    "app/Cargo.toml": manifest(),
    "app/src/lib.rs": "pub mod shared;\n",
    "common/mod.rs": RUN,
  });
  symlinkSync("../../common", path.join(folder, "app/src/shared"));
  const before = snapshotOf(path.join(folder, "common"));
  const { fixes, compiles } = (await errata(["fix", "--json", "app"], { cwd: folder })).json();
  expect([compiles, fixes.length, snapshotOf(path.join(folder, "common"))]).toEqual([true, 1, before]);
});

test("keeps the roots of a window, and a workspace nested in another, apart", async () => {
  const outer = temporaryFolder({
    "Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["member"]\nexclude = ["nested"]\n',
    "member/Cargo.toml": manifest("member"),
    "member/src/main.rs": REASSIGNED,
    "nested/Cargo.toml": manifest("nested", "[workspace]\n"),
    "nested/src/main.rs": REASSIGNED,
  });
  const second = crate({ [MAIN]: REASSIGNED });
  const client = await startServer(outer, { folders: [outer, second] });
  for (const name of ["member/src/main.rs", "nested/src/main.rs", path.join(second, MAIN)]) {
    expect(await applyConfirmedFix(client, name)).toBe(MADE_MUTABLE);
  }
});

test("passes on extra arguments, and uses the chosen target directory", async () => {
  const folder = crate({
    "Cargo.toml": manifest("demo", "[features]\nextra = []\n"),
    "src/lib.rs": `#[cfg(feature = "extra")]\n${RUN}`,
    [MAIN]: "fn main() { demo::run(); }",
  });
  const check = { extraArgs: ["--features", "extra", "--release", "--offline"], targetDir: "target/errata" };
  const client = await startServer(folder, { options: { settings: { check } } });
  expect(await applyConfirmedFix(client, "src/lib.rs")).toContain("let mut count");
  expect(Object.keys(snapshotOf(path.join(folder, "target"))).filter((name) => !name.startsWith("errata/"))).toEqual(
    [],
  );
});

test("a build script that writes into its package writes into the mirror during a trial", async () => {
  const counts =
    'fn main() { let runs = std::fs::read_to_string("runs").unwrap(); std::fs::write("runs", runs + "x").unwrap(); }';
  const folder = crate({ "build.rs": counts, runs: "", "src/lib.rs": RUN, [MAIN]: "fn main() {}" });
  expect((await errata(["fix", "--json"], { cwd: folder })).json().compiles).toBe(true);
  expect(readText(folder, "runs")).toBe("x");
});

test("names both versions of a crate, and who pulls them in", async () => {
  const version = (number: string) => manifest("shapes").replace("0.1.0", number);
  const folder = temporaryFolder({
    "app/Cargo.toml": manifest(
      "app",
      '[dependencies]\nshapes = { path = "../new" }\npainter = { path = "../painter" }\n',
    ),
    "app/src/main.rs": "fn main() { painter::paint(shapes::Circle); }\n",
    "painter/Cargo.toml": manifest("painter", '[dependencies]\nshapes = { path = "../old" }\n'),
    "painter/src/lib.rs": "pub fn paint(_: shapes::Circle) {}\n",
    "old/Cargo.toml": version("1.0.0"),
    "old/src/lib.rs": "pub struct Circle;\n",
    "new/Cargo.toml": version("2.0.0"),
    "new/src/lib.rs": "pub struct Circle;\n",
  });
  const client = await startServer(path.join(folder, "app"));
  await client.open(MAIN);
  const hover = await client.hover(MAIN, (await firstError(client, MAIN)).range.start);
  for (const word of ["1.0.0", "2.0.0", "painter", "app"]) expect(hover).toContain(word);
});

test("a missing linker is shown on Cargo.toml, with its guide", async () => {
  const client = await startServer(crate({ "build.rs": "fn main() {}", [MAIN]: "fn main() {}" }), {
    env: { RUSTFLAGS: "-Clinker=no-such-linker" },
  });
  await client.open(MAIN);
  const { message, range } = await firstError(client, "Cargo.toml");
  expect(message).toBe("linker `no-such-linker` not found");
  expect(await client.hover("Cargo.toml", range.start)).toMatch(/linker[^]*errata explain \S*linker/);
});

describe("toolchains", () => {
  test("Rust 1.63 checks, explains and confirms fixes", async () => {
    const { env } = await oldToolchain();
    await expectRepaired(crate({ "src/lib.rs": RUN, [MAIN]: "fn main() { demo::run(); }" }), "src/lib.rs", { env });
    const { exitCode, stdout } = await errata(
      ["check", path.join(temporaryFolder({ "moved.rs": MOVED }), "moved.rs")],
      { env },
    );
    expect([exitCode, stdout]).toEqual([1, expect.stringMatching(/E0382[^]*compiles/)]);
  });

  test("a toolchain file selects another Rust for checks, trials and explanations", async () => {
    const { sysroot, release } = await newestToolchain();
    // Only that compiler passes this build script.
    const script = `fn main() {
      let output = std::process::Command::new(std::env::var("RUSTC").unwrap()).arg("-V").output().unwrap();
      assert!(output.stdout.starts_with(b"rustc ${release} "));
    }`;
    const folder = crate({
      "rust-toolchain.toml": `[toolchain]\npath = "${sysroot}"\n`,
      "build.rs": script,
      "src/lib.rs": RUN,
      [MAIN]: "fn main() { demo::run(); }",
    });
    const client = await startServer(folder, asVsCode());
    expect(await applyConfirmedFix(client, "src/lib.rs")).toContain("let mut count");
    await client.until(async () =>
      (await client.request("errata/page", { kind: "entry", code: "E0384" })).explanation.origin.includes(release),
    );
  });
});
