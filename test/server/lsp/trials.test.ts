import { existsSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { countingRustc } from "../../support/fake-tools";
import { asVsCode, startServer, type LspClient } from "../../support/lsp";
import { MADE_MUTABLE, MENDED, MOVED, REASSIGNED } from "../../support/programs";
import { crate, manifest, snapshotOf, temporaryFolder } from "../../support/project";
import { applyConfirmedFix, cargoAccepts, firstError, fixTitled, fixesAt } from "../../support/quick-fixes";

const MAIN = "src/main.rs";

/** The fixes of a file's first error, once every trial has ended. */
async function settledFixes(client: LspClient, name: string) {
  const { range, code } = await firstError(client, name);
  const target = { kind: "problem", uri: client.uri(name), position: range.start, code };
  return client.until<{ title: string; verdict: string; verdictText: string; diff: string }[] | false>(async () => {
    const { problem } = await client.request("errata/page", target);
    return problem && !problem.trying && problem.fixes;
  });
}

test("trials leave the user's files and target directory alone", async () => {
  const folder = crate({
    "src/lib.rs": MOVED.replace("fn main", "pub fn run"),
    [MAIN]: "fn main() { demo::run(); }\n",
  });
  const client = await startServer(folder, {
    options: { ...asVsCode().options, settings: { fixes: { verify: "onDemand" } } },
  });
  await client.open("src/lib.rs");
  const { range } = await firstError(client, "src/lib.rs");
  const before = snapshotOf(folder);
  expect((await fixesAt(client, "src/lib.rs", range.start)).filter(({ title }) => title.includes("compiles"))).toEqual(
    [],
  );
  expect((await settledFixes(client, "src/lib.rs"))[0]!.verdict).toBe("compiles");
  expect(snapshotOf(folder)).toEqual(before);
  expect(existsSync(path.join(folder, "target"))).toBe(false);
});

test("a fix that breaks a crate which was waiting for this one is not marked as compiling", async () => {
  const folder = temporaryFolder({
    "Cargo.toml": '[workspace]\nresolver = "2"\nmembers = ["base", "app"]\n',
    "base/Cargo.toml": manifest("base"),
    "base/src/lib.rs": REASSIGNED.replace("fn main", "pub fn run"),
    "app/Cargo.toml": manifest("app", '[dependencies]\nbase = { path = "../base" }\n'),
    "app/src/main.rs": "fn main() { let _: u8 = base::run(); }\n",
  });
  const client = await startServer(folder, asVsCode());
  await client.open("base/src/lib.rs");
  const verdicts = (await settledFixes(client, "base/src/lib.rs")).map(({ verdictText }) => verdictText);
  expect(new Set(verdicts)).toEqual(new Set(["then shows E0308"]));
});

test("a fix in a library that passed is tried for the program that failed", async () => {
  const folder = crate({
    "src/lib.rs": "fn answer() -> u8 { 42 }\n",
    [MAIN]: 'fn main() { println!("{}", demo::answer()); }\n',
  });
  const client = await startServer(folder);
  await applyConfirmedFix(client, MAIN);
  expect(client.text("src/lib.rs")).toBe("pub fn answer() -> u8 { 42 }\n");
  await client.save("src/lib.rs");
  expect(await cargoAccepts(folder)).toBe(true);
});

test("test code counts: a fix that only the plain build accepts does not compile", async () => {
  const source = `${REASSIGNED}#[test]\nfn broken() { let _: u8 = true; }\n`;
  const client = await startServer(crate({ [MAIN]: source }));
  await client.open(MAIN);
  await firstError(client, MAIN);
  const fix = await fixTitled(client, MAIN, client.at(MAIN, "count = 2"), /mut.*\)$/);
  expect(fix.title).toMatch(/\(removes this error\)$/);
  expect(fix.isPreferred).toBe(false);
});

test("unsaved buffers count, in the file itself and in others", async () => {
  const client = await startServer(crate({ [MAIN]: `mod other;\n${REASSIGNED}`, "src/other.rs": "" }));
  await client.open(MAIN);
  await client.open("src/other.rs", "const _: u8 = true;\n");
  await firstError(client, "src/other.rs");
  await fixTitled(client, MAIN, client.at(MAIN, "count = 2"), /mut.*\(removes this error\)$/);
  await client.change("src/other.rs", "");
  await client.change(MAIN, `mod other;\n// a note\n${REASSIGNED}`);
  await client.apply((await fixTitled(client, MAIN, client.at(MAIN, "count = 2"), /\(compiles\)$/)).edit!);
  expect(client.text(MAIN)).toBe(`mod other;\n// a note\n${MADE_MUTABLE}`);
});

test("a verdict is dropped at once by an edit, and results are cached by content", async () => {
  const rustc = await countingRustc();
  const client = await startServer(crate({ [MAIN]: MOVED }), { ...asVsCode(), env: rustc.env });
  await client.open(MAIN);
  const first = await settledFixes(client, MAIN);
  const trials = rustc.trials();
  expect(trials).toBeGreaterThan(0);

  await client.save(MAIN, MOVED);
  expect(await settledFixes(client, MAIN)).toMatchObject(first.map(({ title, verdict }) => ({ title, verdict })));
  expect(rustc.trials()).toBe(trials);

  const [, edited] = await Promise.all([
    client.change(MAIN, `${MOVED}// more\n`),
    fixesAt(client, MAIN, client.at(MAIN, "names.len")),
  ]);
  expect(edited.length).toBeGreaterThan(0);
  expect(edited.filter(({ title }) => title.includes("compiles"))).toEqual([]);
});

test("the light bulb and the hover answer while a trial hangs", async () => {
  const rustc = await countingRustc({ hangInTrials: true });
  const client = await startServer(crate({ [MAIN]: MOVED }), { env: rustc.env });
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  await expect.poll(rustc.trials, { timeout: 60_000 }).toBeGreaterThan(0);
  expect(await client.hover(MAIN, range.start)).toContain("**Fix:**");
  expect((await fixesAt(client, MAIN, range.start)).length).toBeGreaterThan(0);
  const hung = rustc.running();
  expect(hung.length).toBeGreaterThan(0);
  await client.change(MAIN, `${MOVED}\n`);
  await expect.poll(() => rustc.running().filter((pid) => hung.includes(pid)), { timeout: 60_000 }).toEqual([]);
});

test("trials start nearest the cursor, and only in a visible file", async () => {
  const broken = (name: string) => REASSIGNED.replace("fn main", `pub fn ${name}`);
  const folder = crate({
    "src/lib.rs": `pub mod hidden;\n${broken("far")}${broken("near")}`,
    "src/hidden.rs": broken("unseen"),
  });
  const rustc = await countingRustc({ hangInTrials: true });
  const client = await startServer(folder, { ...asVsCode(), env: rustc.env });
  await client.open("src/lib.rs");
  await client.notify("errata/view", {
    visible: [client.uri("src/lib.rs")],
    cursor: { uri: client.uri("src/lib.rs"), position: { line: 12, character: 0 } },
  });
  await expect.poll(rustc.trials, { timeout: 60_000 }).toBeGreaterThan(0);
  expect(rustc.triedText("src/lib.rs")).toBe(
    `pub mod hidden;\n${broken("far")}${broken("near").replace("let count", "let mut count")}`,
  );
});

test("Fix Errors in File repairs that file, and says what remains elsewhere", async () => {
  const folder = crate({ [MAIN]: `mod other;\n${MOVED}`, "src/other.rs": REASSIGNED });
  const client = await startServer(folder, asVsCode());
  await client.open(MAIN, `mod other; // unsaved\n${MOVED}`);
  const preview = await client.request("errata/fixFile", { uri: client.uri(MAIN) });
  expect(preview).toMatchObject({
    compiles: false,
    fixes: [{ code: "E0382" }],
    files: [{ after: `mod other; // unsaved\n${MENDED}` }],
  });
  expect(preview.remaining).toEqual([expect.stringMatching(/^src\/other\.rs:4:5: error\[E0384\]/)]);
  await client.apply(await client.request("errata/fixEdit", { id: preview.id }));
  expect(client.text(MAIN)).toBe(preview.files[0].after);
});

test("a file changed by another program is checked again", async () => {
  const folder = crate({ [MAIN]: "mod other;\nfn main() {}\n", "src/other.rs": "" });
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  const client = await startServer(folder, { capabilities });
  await client.open(MAIN);
  await client.diagnosticsOf(MAIN);
  expect(client.sent("client/registerCapability")).toMatchObject([
    { registrations: [{ method: "workspace/didChangeWatchedFiles" }] },
  ]);
  writeFileSync(path.join(folder, "src/other.rs"), REASSIGNED);
  await client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri("src/other.rs"), type: 2 }] });
  expect((await firstError(client, "src/other.rs")).code).toBe("E0384");
});

async function verdictsAndTrials(program: string) {
  const rustc = await countingRustc();
  const client = await startServer(crate({ [MAIN]: program }), { ...asVsCode(), env: rustc.env });
  await client.open(MAIN);
  const verdicts = (await settledFixes(client, MAIN)).map(({ title, verdict }) => `${title}: ${verdict}`);
  return { verdicts, trials: rustc.trials() };
}

const LONG_COMMENT = `// ${"long ".repeat(2000)}\n`;

const UNIMPORTED = "use std::fmt;\nfn main() { let _: Option<(fmt::Error, BTreeSet<u8>)> = None; }\n";

test.each([REASSIGNED, UNIMPORTED])(
  "in a long file, the trial that starts ahead serves the candidate with its text",
  async (program) => {
    const [short, long] = await Promise.all([program, program + LONG_COMMENT].map(verdictsAndTrials));
    expect(short!.verdicts[0]).toMatch(/compiles$/);
    expect(long).toEqual(short);
  },
);

test("in a long file, a suggestion that fails lends its verdict to no other candidate", async () => {
  // The compiler's suggestion changes the parameter, and leaves the caller behind.
  const program = "fn grow(all: &Vec<u8>) { all.push(1); }\nfn main() { let all = vec![]; grow(&all); }\n";
  const [short, long] = await Promise.all([program, program + LONG_COMMENT].map(verdictsAndTrials));
  expect(short!.verdicts[0]).toMatch(/compiles$/);
  expect(long!.verdicts).toEqual(short!.verdicts);
});
