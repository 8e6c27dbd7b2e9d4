// One test for each way in which tools like this one have damaged code or misled people.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { errata } from "../../../support/cli";
import { faultyCargo, script } from "../../../support/fake-tools";
import { asVsCode, errorsAmong, startServer } from "../../../support/lsp";
import { MADE_MUTABLE, MOVED, REASSIGNED } from "../../../support/programs";
import { crate, manifest, readText, snapshotOf, temporaryFolder, type Files } from "../../../support/project";
import { applyConfirmedFix, cargoAccepts, firstError, fixTitled, fixesAt } from "../../../support/quick-fixes";
import { checkProgram } from "../../../support/rustc";

const MAIN = "src/main.rs";
const UNTRIED = { options: { settings: { fixes: { verify: "off" } } } };

/** The compiler has no suggestion for this E0502, so only a rule of Errata's can repair it. */
const HELD = `fn main() {
    let mut list = vec![1];
    let first = &list[0];
    list.push(2);
    println!("{first}");
}
`;

const BOTH_KINDS = [
  { kind: "a compiler suggestion", source: REASSIGNED, at: "count = 2", fromCompiler: true },
  { kind: "a fix of Errata's", source: HELD, at: "list.push(2)", fromCompiler: false },
];

async function opened(files: Files, setUp = UNTRIED) {
  const client = await startServer(crate(files), setUp);
  await client.open(MAIN);
  return { client, error: await firstError(client, MAIN) };
}

async function firstFixResult(source: string) {
  const { client, error } = await opened({ [MAIN]: source });
  await client.apply((await fixesAt(client, MAIN, error.range.start))[0]!.edit!);
  return client.text(MAIN);
}

test("several imports in one help are one action each", async () => {
  const { client, error } = await opened({ [MAIN]: "fn main() {\n    let _: Option<Ordering> = None;\n}\n" });
  const added = (await fixesAt(client, MAIN, error.range.start)).map((fix) =>
    JSON.stringify(fix.edit).match(/use [\w:]+/g),
  );
  expect(added).toEqual(expect.arrayContaining([["use std::cmp::Ordering"], ["use std::sync::atomic::Ordering"]]));
  expect(added.filter((imports) => (imports?.length ?? 0) > 1)).toEqual([]);
});

test("disjoint spans of one help are one action", async () => {
  const client = await startServer(
    crate({ "src/lib.rs": "pub fn pick(a: &str, b: &str) -> &str { if a < b { a } else { b } }\n" }),
  );
  expect(await applyConfirmedFix(client, "src/lib.rs")).toBe(
    "pub fn pick<'a>(a: &'a str, b: &'a str) -> &'a str { if a < b { a } else { b } }\n",
  );
});

test("a macro expanded twice, in a file checked twice, gives one problem and one edit", async () => {
  const source =
    'macro_rules! bump { () => { let n = 1; println!("{n}"); n = 2; println!("{n}"); } }\nfn main() { bump!(); bump!(); }\n';
  const { client } = await opened({ [MAIN]: source });
  expect(errorsAmong(await client.diagnosticsOf(MAIN))).toHaveLength(1);
  expect((await errata(["fix", "--write"], { cwd: client.path(".") })).exitCode).toBe(0);
  expect(readText(client.path(MAIN))).toBe(source.replace("let n", "let mut n"));
});

test("of two suggestions that overlap, one is applied and the code is checked again", async () => {
  const source =
    'fn main() {\n    let list = Vec::new();\n    list.push(1);\n    list = vec![2];\n    println!("{list:?}");\n}\n';
  expect(
    (await checkProgram(source)).problems.filter(({ suggestions }) => suggestions.length > 0).length,
  ).toBeGreaterThan(1);
  const folder = crate({ [MAIN]: source });
  expect((await errata(["fix", "--write", "--json"], { cwd: folder })).json().fixes).toHaveLength(1);
  expect(readText(folder, MAIN)).toBe(source.replace("let list", "let mut list"));
});

test("a suggestion with placeholders is a labelled scaffold, and is never applied in bulk", async () => {
  const { client, error } = await opened({ [MAIN]: "fn take(_: u8) {}\nfn main() {\n    take();\n}\n" });
  const fixes = await fixesAt(client, MAIN, error.range.start);
  const withPlaceholder = fixes.filter((fix) => /\/\* u8 \*\/|todo!/.test(JSON.stringify(fix.edit)));
  expect(withPlaceholder.length).toBeGreaterThan(0);
  for (const fix of withPlaceholder)
    expect(fix).toMatchObject({ title: expect.stringContaining("(scaffold"), isPreferred: false });
  expect((await errata(["fix", "--json"], { cwd: client.path(".") })).json().diff).not.toMatch(/\/\*|todo!/);
});

describe.each(BOTH_KINDS)("$kind", ({ source, at, fromCompiler }) => {
  test("is of that kind", async () => {
    expect((await checkProgram(source)).problems[0]!.suggestions.length > 0).toBe(fromCompiler);
  });

  test("moves with later typing, or is withdrawn", async () => {
    const expected = await firstFixResult(source);
    const { client, error } = await opened(
      { [MAIN]: source },
      { options: { ...asVsCode().options, ...UNTRIED.options } },
    );
    const [offered] = await fixesAt(client, MAIN, error.range.start);
    await client.change(MAIN, source.replaceAll("    ", "    /**/ "));
    expect(await fixesAt(client, MAIN, client.at(MAIN, at))).toEqual([]);
    await expect(client.request("codeAction/resolve", offered)).rejects.toThrow("The code has changed");

    await client.change(MAIN, `// 😀 a new first line\n\n${source}// and a last\n`);
    expect((await fixesAt(client, MAIN, client.at(MAIN, at)))[0]!.title).toBe(offered!.title);
    await client.apply((await client.request("codeAction/resolve", offered)).edit);
    expect(client.text(MAIN)).toBe(`// 😀 a new first line\n\n${expected}// and a last\n`);
  });

  test("is exact after an emoji on its line", async () => {
    const decorate = (text: string) => text.replaceAll("\n    ", "\n    /* 😀é */ ");
    const client = await startServer(crate({ [MAIN]: decorate(source) }));
    await client.open(MAIN);
    expect(client.under(MAIN, (await firstError(client, MAIN)).range)).toBe(at);
    await client.apply((await fixTitled(client, MAIN, client.at(MAIN, at), /\(compiles\)$/)).edit!);
    expect(client.text(MAIN).match(/\/\* 😀é \*\//g)).toHaveLength(4);
    expect((await checkProgram(client.text(MAIN))).problems).toEqual([]);
  });

  test.each([
    ["hides", (text: string) => text],
    ["keeps", (text: string) => `\uFEFF${text}`],
  ])("is exact with a byte-order mark and CRLF, in an editor that %s the mark", async (_name, asHeld) => {
    const reshape = (text: string) => text.replace("{\n    let", "{ let").replaceAll("\n", "\r\n");
    const client = await startServer(crate({ [MAIN]: `\uFEFF${reshape(source)}` }), UNTRIED);
    await client.open(MAIN, asHeld(reshape(source)));
    const { range } = await firstError(client, MAIN);
    expect(client.under(MAIN, range)).toBe(at);
    await client.apply((await fixesAt(client, MAIN, range.start))[0]!.edit!);
    expect(client.text(MAIN)).toBe(asHeld(reshape(await firstFixResult(source))));
  });

  test("lands on a member's file, and on a path dependency outside the workspace", async () => {
    const library = source.replace("fn main", "pub fn run");
    const folder = temporaryFolder({
      "work/Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["crates/app"]\n',
      "work/crates/app/Cargo.toml": manifest("app", '[dependencies]\noutside = { path = "../../../outside" }\n'),
      "work/crates/app/src/main.rs": source,
      "outside/Cargo.toml": manifest("outside"),
      "outside/src/lib.rs": library,
    });
    const client = await startServer(path.join(folder, "work"));
    const [member, outside] = ["crates/app/src/main.rs", "../outside/src/lib.rs"];
    await client.open(member);
    const { range } = await firstError(client, outside);
    await client.codeActions(outside, range.start, true);
    await client.apply((await fixTitled(client, outside, range.start, /\(then shows E0\d+\)$/)).edit!);
    await client.save(outside);
    const next = await firstError(client, member);
    expect(client.under(member, next.range)).toBe(at);
    await client.apply((await fixTitled(client, member, next.range.start, /\(compiles\)$/)).edit!);
    await client.save(member);
    expect(await cargoAccepts(path.join(folder, "work"))).toBe(true);
  });

  test("lands on the URIs that the editor has, in a folder opened through a link", async () => {
    const link = path.join(temporaryFolder(), "link");
    symlinkSync(
      crate({
        [MAIN]: "mod other;\nfn main() { other::run(); }\n",
        "src/other.rs": source.replace("fn main", "pub fn run"),
      }),
      link,
    );
    const client = await startServer(link, UNTRIED);
    await client.open(MAIN);
    const { range } = await firstError(client, "src/other.rs");
    const [fix] = await fixesAt(client, "src/other.rs", range.start);
    expect(fix!.edit!.documentChanges).toMatchObject([{ textDocument: { uri: client.uri("src/other.rs") } }]);
    expect([...client.diagnostics.keys()].filter((uri) => !uri.startsWith(client.uri(".")))).toEqual([]);
  });
});

test("a line that a suggestion adds to a CRLF file ends in CRLF", async () => {
  const source = "fn main() {\r\n    let _ = HashMap::<u8, u8>::new();\r\n}\r\n";
  const client = await startServer(crate({ [MAIN]: source }));
  const fixed = await applyConfirmedFix(client, MAIN);
  expect(fixed).toMatch(/^use std::collections::HashMap;\r\n/);
  expect(fixed).not.toMatch(/[^\r]\n/);
});

test.each([
  [
    "the compiler's suggestion in its macro",
    "#[macro_export]\nmacro_rules! bump { () => { let n = 1; drop(n); n = 2; drop(n); } }\n",
    "dep::bump!();",
  ],
  ["Errata's fix for its private item", "#![allow(dead_code)]\nfn hidden() {}\n", "dep::hidden();"],
])("vendored code is never edited: %s", async (_name, library, call) => {
  const folder = crate({
    "Cargo.toml": manifest("demo", '[dependencies]\ndep = "0.1"\n'),
    ".cargo/config.toml": '[source.crates-io]\nreplace-with = "vendored"\n[source.vendored]\ndirectory = "vendor"\n',
    "vendor/dep/Cargo.toml": manifest("dep"),
    "vendor/dep/.cargo-checksum.json": '{"files":{}}',
    "vendor/dep/src/lib.rs": library,
    [MAIN]: `fn main() {\n    ${call}\n}\n`,
  });
  const before = snapshotOf(path.join(folder, "vendor"));
  const client = await startServer(folder, UNTRIED);
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  expect(range.start.line).toBe(1);
  expect(JSON.stringify((await fixesAt(client, MAIN, range.start)).map((fix) => fix.edit))).not.toContain("vendor");
  expect((await errata(["fix", "--write"], { cwd: folder })).exitCode).toBe(1);
  expect(snapshotOf(path.join(folder, "vendor"))).toEqual(before);
});

test("an error inside a macro of the standard library is shown on the user's line", async () => {
  const { client, error } = await opened({ [MAIN]: "fn main() {\n    let _: u8 = vec![1];\n}\n" });
  expect(client.under(MAIN, error.range)).toBe("vec![1]");
  expect([...client.diagnostics.keys()]).toEqual([client.uri(MAIN)]);
});

test("the user's build neither waits for a check nor rebuilds because of one", async () => {
  const gate = path.join(temporaryFolder(), "gate");
  const waits = `fn main() { if std::env::var("IN_CHECK").is_ok() {
    std::fs::write(${JSON.stringify(gate)}, "").unwrap();
    while std::path::Path::new(${JSON.stringify(gate)}).exists() { std::thread::sleep(std::time::Duration::from_millis(20)); }
  } }`;
  const folder = crate({
    [MAIN]: MADE_MUTABLE,
    "build.rs": waits,
    ".cargo/config.toml": '[build]\nbuild-dir = "target/shared"\n',
  });
  const build = async () => (await promisify(execFile)("cargo", ["build", "--offline"], { cwd: folder })).stderr;
  const client = await startServer(folder, { options: { settings: { check: { extraEnv: { IN_CHECK: "1" } } } } });
  await client.open(MAIN);
  await expect.poll(() => existsSync(gate), { timeout: 120_000 }).toBe(true);
  expect(await build()).not.toMatch(/Blocking.*(build|artifact) directory/);
  rmSync(gate);
  expect(await client.diagnosticsOf(MAIN)).toEqual([]);
  expect(await build()).not.toContain("Compiling");
});

test("in an untrusted workspace nothing that it names runs, until it is trusted", async () => {
  const marker = path.join(temporaryFolder(), "ran");
  const toolchain = temporaryFolder();
  mkdirSync(path.join(toolchain, "bin"));
  for (const tool of ["rustc", "cargo"])
    symlinkSync(script(tool, `touch '${marker}'`), path.join(toolchain, "bin", tool));
  const folder = crate({ [MAIN]: `// E0382\n${MOVED}`, "rust-toolchain.toml": `[toolchain]\npath = "${toolchain}"\n` });
  const cargo = faultyCargo(":");
  const client = await startServer(folder, {
    ...asVsCode({ trusted: false, settings: { cargoPath: cargo.cargoPath } }),
    env: { RUSTUP_TOOLCHAIN: undefined },
  });
  await client.open(MAIN);
  await client.save(MAIN);
  expect(await client.hover(MAIN, client.at(MAIN, "E0382"))).toContain("**E0382**");
  const example = { source: "", expect: "pass", codes: [], hiddenLines: [] };
  for (const [method, params] of [
    ["errata/check", {}],
    ["errata/fixFile", { uri: client.uri(MAIN) }],
    ["errata/checkExample", example],
  ] as const) {
    await expect(client.request(method, params)).rejects.toThrow("only in a trusted workspace");
  }
  expect([existsSync(marker), cargo.started()]).toEqual([false, []]);
  await client.notify("errata/environment", { trusted: true, rustAnalyzer: false });
  await expect.poll(() => existsSync(marker), { timeout: 60_000 }).toBe(true);
});

test("a toolchain that is not installed is not downloaded, and is named once", async () => {
  const folder = crate({ [MAIN]: MOVED, "rust-toolchain.toml": '[toolchain]\nchannel = "1.71.1"\n' });
  // Were a download tried in spite of it, it would be from an empty folder.
  const env = { RUSTUP_AUTO_INSTALL: "1", RUSTUP_DIST_SERVER: `file://${temporaryFolder()}` };
  const client = await startServer(folder, { ...asVsCode(), env });
  await client.open(MAIN);
  await client.until(() => client.messages().length > 0);
  await client.save(MAIN);
  await expect(client.request("errata/check", {})).rejects.toThrow("is not installed");
  expect(client.messages()).toEqual([
    expect.stringMatching(/^The toolchain 1\.71\.1\S* is not installed\. Run `rustup toolchain install/),
  ]);
});

test("cargo is found in its home when it is not on the PATH", async () => {
  const client = await startServer(crate({ [MAIN]: REASSIGNED }), { env: { PATH: temporaryFolder() } });
  expect(await applyConfirmedFix(client, MAIN)).toBe(MADE_MUTABLE);
});
