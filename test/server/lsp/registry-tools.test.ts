import { rmSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import type { Diagnostic, Location } from "vscode-languageserver-protocol";
import { asVsCode, startServer, type LspClient } from "../../support/lsp";
import { temporaryFolder, type Files } from "../../support/project";
import { writeFiles } from "../../support/rustc";
import { explanation, fenced, longEntry, longMacro, numberedList } from "../../diagnostics/authoring/samples";

const PAGE = "codes/src/error_codes/E0731.md";
const LIST = "codes/src/lib.rs";
const COMPILER = {
  [LIST]: numberedList("0730,", "0731,"),
  "codes/src/error_codes/E0730.md": explanation("E0730", "A spring is wound too far."),
  [PAGE]: explanation("E0731", "A gear has no teeth."),
  "check/gears.rs":
    '/* 😀 */ struct_span_err!(sess, span, E0731, "no teeth");\n#[diag(gears, code = E0731)]\n(E0730, XE0731)',
  "tests/gears.stderr": "error[E0731]: no teeth\n",
  "target/copy.rs": "E0731",
  "node_modules/a/diagnostics.rs": longMacro(longEntry("E0731")),
};

function serve(files: Files, settings = {}, more = {}) {
  return startServer(temporaryFolder(files), asVsCode({ settings: { diagnostics: "off", ...settings }, ...more }));
}

function ask(client: LspClient, method: string, name: string, needle?: string, more = {}) {
  const position = needle && client.at(name, needle);
  return client.request(`textDocument/${method}`, { textDocument: { uri: client.uri(name) }, position, ...more });
}

function places(client: LspClient, locations: Location[]) {
  return locations.map(
    ({ uri, range: { start } }) =>
      `${path.relative(client.path("."), fileURLToPath(uri))}:${start.line}:${start.character}`,
  );
}

/** Waits until a file has just these findings, each as `line rule`. */
async function expectFindings(client: LspClient, name: string, expected: string[]) {
  const rows = (diagnostics: Diagnostic[]) => diagnostics.map(({ range, code }) => `${range.start.line} ${code}`);
  // Symbols wait for the index, so what is published has been sent by then.
  await client.request("workspace/symbol", { query: "" });
  expect(rows(client.diagnostics.get(client.uri(name)) ?? [])).toEqual(expected);
}

async function applyAction(client: LspClient, name: string, needle: string, title: string) {
  const actions = await client.codeActions(name, client.at(name, needle));
  expect(actions.map((action) => action.title)).toContain(title);
  await client.apply(actions.find((action) => action.title === title)!.edit!);
}

function changedOnDisk(client: LspClient, name: string) {
  return client.notify("workspace/didChangeWatchedFiles", { changes: [{ uri: client.uri(name), type: 2 }] });
}

test("finds a registry by itself, and leads from each use to the entry and back", async () => {
  const client = await serve(COMPILER);
  for (const name of ["check/gears.rs", "tests/gears.stderr", LIST, PAGE]) await client.open(name);
  const definition = async (name: string, needle: string) =>
    places(client, await ask(client, "definition", name, needle));
  for (const needle of ["span, E07|31", "code = E0731|"])
    expect(await definition("check/gears.rs", needle)).toEqual([`${PAGE}:0:0`]);
  expect(await definition("tests/gears.stderr", "E0731")).toEqual([`${PAGE}:0:0`]);
  expect(await definition(LIST, "0731")).toEqual([`${PAGE}:0:0`]);
  expect(await definition("check/gears.rs", "XE07|31")).toEqual([]);

  const references = async (includeDeclaration: boolean) =>
    places(client, await ask(client, "references", PAGE, "A gear", { context: { includeDeclaration } }));
  const uses = ["check/gears.rs:0:38", "check/gears.rs:1:21", `${PAGE}:2:16`, "tests/gears.stderr:0:6"];
  expect(await references(false)).toEqual(uses);
  expect(await references(true)).toEqual([`${PAGE}:0:0`, `${LIST}:4:0`, ...uses]);

  expect(await ask(client, "documentSymbol", LIST)).toMatchObject([
    { name: "E0730" },
    { name: "E0731", detail: "A gear has no teeth." },
  ]);
  expect(await client.request("workspace/symbol", { query: "spring" })).toMatchObject([{ name: "E0730" }]);
  expect([...client.diagnostics.values()].flat()).toEqual([]);

  await client.change("check/gears.rs", "one(E073); two(Err); #[diag(code = )]");
  const completions = async (needle: string) =>
    (await ask(client, "completion", "check/gears.rs", needle)).map(({ label }: { label: string }) => label);
  expect([await completions("E073|"), await completions("Err|"), await completions("= |")]).toEqual([
    ["E0730", "E0731"],
    [],
    ["E0730", "E0731"],
  ]);
});

test("follows unsaved text in findings, hovers and the panel, and goes back to the disk on close", async () => {
  const client = await serve(COMPILER);
  const page = () => client.request("errata/page", { kind: "entry", code: "E0731" });
  await client.open(PAGE);
  await client.open("tests/gears.stderr");
  await expectFindings(client, PAGE, []);
  const announced = client.sent("errata/pagesChanged").length;

  await client.change(PAGE, "A gear has lost a tooth.\n\n```compile_fail,E0731\n");
  await expectFindings(client, PAGE, ["2 open-fence"]);
  await client.until(() => client.sent("errata/pagesChanged").length > announced);
  expect(await page()).toMatchObject({
    title: "A gear has lost a tooth.",
    explanation: { origin: expect.stringContaining(PAGE) },
  });
  expect(await client.hover("tests/gears.stderr", client.at("tests/gears.stderr", "E07|31"))).toContain("lost a tooth");

  await client.close(PAGE);
  await expectFindings(client, PAGE, []);
  expect((await page()).title).toBe("A gear has no teeth.");
});

test("notices a registry that appears on disk, and a folder that goes", async () => {
  const client = await serve({ "src/emit.rs": "fail(ABC0001, ABC0002)" });
  await expectFindings(client, "src/emit.rs", []);
  writeFiles(client.path("."), [["errors/ABC0001.md", explanation("ABC0001")]]);
  await changedOnDisk(client, "errors");
  await expectFindings(client, "src/emit.rs", ["0 unregistered-code"]);
  rmSync(client.path("errors"), { recursive: true });
  await changedOnDisk(client, "errors");
  await expectFindings(client, "src/emit.rs", []);
});

test("reads the registries that the settings name, and says once when one is missing", async () => {
  const outside = temporaryFolder({ "a.rs": longMacro(longEntry("XY0001")), "b.rs": longMacro(longEntry("XY0002")) });
  const files = { "messages.rs": longMacro(longEntry("ABC0042")), "emit.rs": "(ABC0042, XY0001, XY0002, XY0003)" };
  const client = await serve(files, {
    registries: ["messages.rs", "gone", path.join(outside, "a.rs"), path.join(outside, "b.rs")],
  });
  await client.open("emit.rs");
  expect(places(client, await ask(client, "definition", "emit.rs", "ABC0042"))).toEqual(["messages.rs:1:0"]);
  expect(await ask(client, "definition", "emit.rs", "XY0002")).toMatchObject([
    { uri: client.uri(path.join(outside, "b.rs")) },
  ]);
  await client.change("emit.rs", `\n${files["emit.rs"]}`);
  await expectFindings(client, "emit.rs", ["1 unregistered-code"]);
  expect(client.messages()).toEqual([expect.stringContaining("gone does not exist")]);
});

test("two checkouts in one window are two registries", async () => {
  const folders = [temporaryFolder(COMPILER), temporaryFolder(COMPILER)];
  const client = await startServer(folders[0]!, { folders, options: { settings: { diagnostics: "off" } } });
  const use = path.join(folders[1]!, "tests/gears.stderr");
  await client.open(use);
  expect(await ask(client, "definition", use, "E0731")).toMatchObject([
    { uri: client.uri(path.join(folders[1]!, PAGE)) },
  ]);
  expect([...client.diagnostics.values()].flat()).toEqual([]);
});

test("quick fixes mend a file with a byte-order mark and CRLF, and keep its line ends", async () => {
  const text = longMacro(
    longEntry("ABC0001", `😀 ${"word ".repeat(20)}\n\n${fenced("compile_fail", "x")}`),
    longEntry("ABC0002"),
  );
  const name = "diagnostics.rs";
  const client = await serve({ [name]: `\uFEFF${text.replaceAll("\n", "\r\n")}`, "emit.rs": "(ABC0001, ABC0003)" });
  await expectFindings(client, name, ["1 no-failing-example", "2 long-line", "9 never-emitted"]);
  await client.open(name);
  await applyAction(client, name, "word", "Rewrap the paragraph");
  await applyAction(client, name, "ABC0001", "Add ABC0001 to the `compile_fail` fence");
  await applyAction(client, name, "ABC0002", "Mark ABC0002 as retired");
  await applyAction(client, name, "ABC0002", "Add an entry with the next free code, ABC0003");
  await expectFindings(client, name, []);
  await expectFindings(client, "emit.rs", []);
  expect(client.text(name)).not.toMatch(/[^\r]\n/);
});

test("a new entry in a folder of pages creates its page and joins the list", async () => {
  const client = await serve(COMPILER);
  await client.open(LIST);
  await expectFindings(client, LIST, []);
  const actions = await client.codeActions(LIST, client.at(LIST, "0731"));
  const uri = client.uri("codes/src/error_codes/E0732.md");
  expect(actions.map(({ edit }) => edit?.documentChanges)).toMatchObject([
    [
      { kind: "create", uri },
      { textDocument: { uri: client.uri(LIST), version: 1 }, edits: [{ newText: "\n0732," }] },
      { textDocument: { uri }, edits: [{ newText: expect.stringContaining("compile_fail,E0732") }] },
    ],
  ]);
});

const EXAMPLES = longMacro(
  longEntry("E0308", fenced("compile_fail,E0308", "let teeth: u8 = 12;") + fenced("no_run", "let _ = 12;")),
);

test("a code lens checks examples with progress, and a finding lasts until its example is edited", async () => {
  const name = "diagnostics.rs";
  const client = await serve({ [name]: EXAMPLES });
  await client.open(name);
  const lenses = await ask(client, "codeLens", name);
  expect(lenses).toMatchObject([
    { command: { title: "Check all examples (2)" } },
    { command: { title: "Check 2 examples" } },
  ]);
  await client.request("workspace/executeCommand", lenses[1].command);
  await expectFindings(client, name, ["2 example-compiles"]);
  expect(client.messages()).toEqual([
    expect.stringMatching(/^Checked 2 examples with Rust .*: 1 as expected, 1 not\.$/),
  ]);
  await client.until(() => client.sent("$/progress").some(({ value }) => value.message === "2 of 2"));

  await client.change(name, `\n${EXAMPLES}`);
  await expectFindings(client, name, ["3 example-compiles"]);
  await client.change(name, EXAMPLES.replace("u8 = 12", 'u8 = "12"'));
  await expectFindings(client, name, []);
});

test("in an untrusted workspace the lens compiles nothing", async () => {
  const client = await serve({ "diagnostics.rs": EXAMPLES }, {}, { trusted: false });
  const [lens] = await ask(client, "codeLens", "diagnostics.rs");
  await expect(client.request("workspace/executeCommand", lens.command)).rejects.toThrow(/trust/i);
  await expectFindings(client, "diagnostics.rs", []);
});
