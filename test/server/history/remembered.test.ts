import { expect, test } from "vitest";
import type { Page } from "../../../protocol/page";
import { besideRustAnalyzer } from "../../support/beside-rust-analyzer";
import { changedProject } from "../../support/changed-project";
import { stagesOf } from "../../support/changes";
import { asVsCode, startServer, type LspClient } from "../../support/lsp";
import { crate, manifest } from "../../support/project";
import { firstError, fixesAt, fixTitled } from "../../support/quick-fixes";

const MAIN = "src/main.rs";
const RENAMED = `struct Date { «mon|month»: u8, min: u8 }
fn main() {
    let d = Date { ⟦mon|month⟧: 1, min: 2 };
    println!("{}", d.⟦mon|month⟧ + d.min);
}
#[test]
fn runs() { main() }
`;
const { original, changed, followed } = stagesOf({ [MAIN]: RENAMED });
const SENTENCE = /You renamed `mon` to `month`/;

async function expectOneFix(client: LspClient) {
  const position = client.at(MAIN, "mon: 1");
  const fix = await fixTitled(client, MAIN, position, /^Rename the uses of `mon` to `month` \(compiles\)$/);
  expect((await fixesAt(client, MAIN, position)).map(({ isPreferred }) => isPreferred)).toEqual([true]);
  expect(await client.hover(MAIN, position)).toMatch(SENTENCE);
  await client.apply(fix.edit!);
  expect(client.text(MAIN)).toBe(followed[MAIN]);
}

test("with no git, the server compares with the last version that compiled", async () => {
  const client = await startServer(crate(original));
  await client.open(MAIN);
  await client.request("errata/check", { uri: client.uri(MAIN) });
  await client.save(MAIN, changed[MAIN]);
  await firstError(client, MAIN);
  await expectOneFix(client);
});

test("beside rust-analyzer, it remembers the text that the user began to edit while no error showed", async () => {
  const { errata: client, analyzer, forward } = await besideRustAnalyzer(original);
  await client.change(MAIN, changed[MAIN]!);
  await client.request("errata/codesInLine", { line: "" });
  await client.save(MAIN);
  await analyzer.save(MAIN, changed[MAIN]);
  await forward(2);
  await expectOneFix(client);
});

test("a new server compares with HEAD, lists the places, and runs the tests on request", async () => {
  const client = await startServer(changedProject({ "Cargo.toml": manifest(), [MAIN]: RENAMED }).folder, asVsCode());
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  await fixTitled(client, MAIN, range.start, /\(compiles\)$/);
  const target = await client.request("errata/targetAt", { uri: client.uri(MAIN), position: range.start });
  const view = async () => ((await client.request("errata/page", target)) as Page).problem!;
  const { cause, fixes } = await view();
  expect(cause!.sentence).toMatch(SENTENCE);
  expect(cause!.places.map(({ name, location }) => `${name}:${location.range.start.line + 1}`)).toEqual([
    `${MAIN}:3`,
    `${MAIN}:4`,
  ]);
  expect(fixes[0]!.tests).toBeUndefined();
  await client.request("errata/testFix", { id: fixes[0]!.id });
  expect((await view()).fixes[0]!.tests).toEqual({ outcome: "passed", text: "1 test passes" });
  await client.change(MAIN, `${changed[MAIN]}\n`);
  await expect(client.request("errata/testFix", { id: fixes[0]!.id })).rejects.toThrow("no test was run");
});

test.each([
  [{ takesSnippets: true }, ['("\\$\\}", ${1:todo!()})', '("", ${2:todo!()})']],
  [{}, ['("$}", todo!())', '("", todo!())']],
])("a scaffold for a client with %o", async (options, texts) => {
  const files = { "Cargo.toml": manifest(), [MAIN]: 'fn f(_: &str«|, n: u8») {}\nfn main() { f("$}"); f(""); }\n' };
  const client = await startServer(changedProject(files).folder, asVsCode(options));
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  const { edit } = await fixTitled(client, MAIN, range.start, /^Update the calls of `f` \(scaffold, compiles\)$/);
  const [{ edits }] = edit!.documentChanges as [{ edits: { newText?: string; snippet?: { value: string } }[] }];
  expect(edits.map(({ newText, snippet }) => newText ?? snippet!.value)).toEqual(texts);
});
