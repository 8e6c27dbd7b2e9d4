import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { asVsCode, startServer } from "../../support/lsp";
import { MENDED, MOVED } from "../../support/programs";
import { crate, manifest, temporaryFolder } from "../../support/project";
import { firstError, fixTitled } from "../../support/quick-fixes";

const MAIN = "src/main.rs";

test("a plain client sees an error, reads about it, fixes it and sees it go", async () => {
  const client = await startServer(crate({ [MAIN]: MOVED }));
  await client.open(MAIN);
  const diagnostics = await client.diagnosticsOf(MAIN);
  expect(diagnostics.map(({ code, range }) => [code, range.start, client.under(MAIN, range)])).toEqual([
    ["E0382", { line: 5, character: 19 }, "names"],
  ]);
  const moved = diagnostics[0]!.relatedInformation!.find(({ message }) => message.includes("moved due to"))!;
  expect(moved.location).toEqual({
    uri: client.uri(MAIN),
    range: { start: { line: 2, character: 16 }, end: { line: 2, character: 21 } },
  });

  const place = client.at(MAIN, "na|mes.len");
  const fix = await fixTitled(client, MAIN, place, /\(compiles\)$/);
  expect(fix.isPreferred).toBe(true);
  const hover = await client.hover(MAIN, place);
  expect(hover).toMatch(
    /^\*\*E0382\*\* · .*`names`.*\n\n\*\*Fix \(compiles\):\*\* .*\n\nMore: `errata explain E0382`$/,
  );
  expect(hover).not.toContain("borrow of moved value");
  expect(await client.hover(MAIN, client.at(MAIN, "vec!"))).toBeNull();
  expect((await client.codeActions(MAIN, place)).at(-1)).toMatchObject({
    title: "Explain E0382",
    command: { command: "errata.showExplanation" },
  });

  await client.apply(fix.edit!);
  expect(client.text(MAIN)).toBe(MENDED);
  await client.save(MAIN);
  expect(await client.diagnosticsOf(MAIN)).toEqual([]);
  expect(
    client
      .sent("$/progress")
      .map(({ value }) => value.kind)
      .slice(0, 2),
  ).toEqual(["begin", "end"]);
  expect(client.notifications.filter(({ method }) => method.startsWith("errata/"))).toEqual([]);
  expect(client.messages()).toEqual([]);
});

test("VS Code gets a link to the panel, and the page leads with the user's error", async () => {
  const client = await startServer(crate({ [MAIN]: MOVED }), asVsCode());
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  const link = /\[Explain E0382\]\(command:errata\.openPage\?([^)]+)\)$/.exec(
    (await client.hover(MAIN, range.start))!,
  )![1]!;
  const [target] = JSON.parse(decodeURIComponent(link));
  const page = await client.until(async () => {
    const current = await client.request("errata/page", target);
    return !current.problem.trying && current;
  });
  expect(page).toMatchObject({ code: "E0382", problem: { story: { kind: "ownership" }, excerpts: [{ name: MAIN }] } });
  expect(page.explanation.origin).toMatch(/^rustc 1\.\d+.*this project's toolchain$/);
  expect(page.guide.causes[0].matches).toBe(true);
  expect(page.problem.fixes[0]).toMatchObject({
    verdict: "compiles",
    diff: expect.stringContaining("+    for name in &names {"),
  });

  await client.apply(await client.request("errata/fixEdit", { id: page.problem.fixes[0].id }));
  expect(client.text(MAIN)).toBe(MENDED);
  await client.diagnosticsOf(MAIN, (diagnostics) => diagnostics.length === 0);
  expect(await client.request("errata/page", target)).toMatchObject({
    code: "E0382",
    notice: "This error is fixed. No errors remain.",
  });
  await client.change(MAIN, MOVED);
  expect((await firstError(client, MAIN)).code).toBe("E0382");
});

test("a lone file is checked with its modules and its tests", async () => {
  const folder = temporaryFolder({
    "main.rs": "mod shapes;\nfn main() { shapes::area(); }\n",
    "shapes.rs": "pub fn area() {}\n#[test]\nfn works() { let _: u8 = true; }\n",
  });
  const client = await startServer(folder);
  await client.open("shapes.rs");
  expect(
    (await client.diagnosticsOf("shapes.rs")).map(({ code, range }) => [code, client.under("shapes.rs", range)]),
  ).toEqual([["E0308", "true"]]);
  await client.close("shapes.rs");
  await client.diagnosticsOf("shapes.rs", (diagnostics) => diagnostics.length === 0);
});

test("codes and lint names that are written in a file have hovers", async () => {
  const source = "// See E0499, not 0xE0499 or E9999.\n#[allow(unused_mut, clippy::needless_return)]\nfn main() {}\n";
  const client = await startServer(
    crate({ [MAIN]: source, "Cargo.toml": manifest("demo", '[lints.clippy]\nneedless_return = "warn"\n') }),
  );
  await client.open(MAIN);
  await client.open("Cargo.toml");
  const heading = async (name: string, needle: string) =>
    (await client.hover(name, client.at(name, needle)))?.split(" · ")[0];
  expect(await heading(MAIN, "E0|499,")).toBe("**E0499**");
  expect(await heading(MAIN, "0xE0|499")).toBeUndefined();
  expect(await heading(MAIN, "E9|999")).toBeUndefined();
  expect(await heading(MAIN, "unu|sed_mut")).toBe("**unused\\_mut**");
  expect(await heading(MAIN, "need|less")).toBe("**clippy::needless\\_return**");
  expect(await heading("Cargo.toml", "need|less")).toBe("**clippy::needless\\_return**");
});

test("lints hover like codes, and Clippy's suggestions are quick fixes", async () => {
  const source = "fn one() -> u8 {\n    return 1;\n}\nfn main() {\n    one();\n}\n";
  const client = await startServer(crate({ [MAIN]: source }), {
    options: { settings: { check: { command: "clippy" } } },
  });
  await client.open(MAIN);
  const [lint] = await client.diagnosticsOf(MAIN);
  expect(lint).toMatchObject({ code: "clippy::needless_return", severity: 2 });
  expect(await client.hover(MAIN, lint!.range.start)).toContain("errata explain clippy::needless_return");
  await client.codeActions(MAIN, lint!.range.start, true);
  await client.apply((await fixTitled(client, MAIN, lint!.range.start, /\(compiles\)$/)).edit!);
  expect(client.text(MAIN)).toBe(source.replace("return 1;", "1"));
});

test("lookup lists the file's errors first, and names the nearest to an unknown code", async () => {
  const client = await startServer(crate({ [MAIN]: MOVED }), asVsCode());
  await client.open(MAIN);
  await firstError(client, MAIN);
  const labels = async (query: string) =>
    (await client.request<{ label: string; inFile: boolean }[]>("errata/lookup", { query, uri: client.uri(MAIN) }))
      .slice(0, 2)
      .map(({ label, inFile }) => `${label} ${inFile}`);
  expect(await labels("")).toEqual(["E0382 true", "E0001 false"]);
  expect((await labels("499"))[0]).toBe("E0499 false");
  const unknown = await client.request("errata/page", { kind: "entry", code: "E0020" });
  expect(unknown.notice).toContain("not a known error code");
  expect(unknown.links.map(({ label }: { label: string }) => label)).toContain("E0023");
});

test("lookup lists the file's errors from top to bottom, whatever order the compiler found them in", async () => {
  const client = await startServer(crate({ [MAIN]: `${MOVED}fn other() { unknown(); }\n` }), asVsCode());
  await client.open(MAIN);
  await firstError(client, MAIN);
  const items = await client.request<{ label: string }[]>("errata/lookup", { query: "", uri: client.uri(MAIN) });
  expect(items.slice(0, 2).map(({ label }) => label)).toEqual(["E0382", "E0425"]);
});

test("settings change the hover and the diagnostics, and a wrong one is named", async () => {
  const client = await startServer(crate({ [MAIN]: MOVED }));
  const configure = (errata: object) => client.notify("workspace/didChangeConfiguration", { settings: { errata } });
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  await configure({ hover: { detail: "full" } });
  expect(await client.hover(MAIN, range.start)).toContain("```rust");
  await configure({ hover: { detail: "off" }, diagnostics: "off", fixes: { verify: "sometimes" } });
  expect(await client.hover(MAIN, range.start)).toBeNull();
  await client.diagnosticsOf(MAIN, (diagnostics) => diagnostics.length === 0);
  expect(client.messages()).toEqual([
    "errata.fixes.verify must be one of automatic, onDemand, off. The default is used until it is.",
  ]);
});

test("Explain opens a document in an editor that can show one", async () => {
  const client = await startServer(temporaryFolder(), {
    capabilities: { window: { showDocument: { support: true } } },
  });
  await client.request("workspace/executeCommand", { command: "errata.showExplanation", arguments: ["E0382"] });
  const [{ uri }] = client.sent("window/showDocument");
  expect(readFileSync(fileURLToPath(uri), "utf8")).toMatch(/^# E0382\n[^]*## The compiler's explanation/);
});

test("an example is checked, and opens as a scratch file in its own edition", async () => {
  const client = await startServer(temporaryFolder(), asVsCode());
  const example = {
    kind: "example",
    source: "let async = 1;\nasync = 2;",
    hiddenLines: [],
    expect: "fail",
    codes: ["E0384"],
  };
  expect(await client.request("errata/checkExample", example)).toMatchObject({
    asExpected: true,
    output: expect.stringContaining("error[E0384]"),
  });
  const { uri } = await client.request("errata/scratchFile", example);
  const file = fileURLToPath(uri);
  await client.open(file);
  expect((await firstError(client, file)).code).toBe("E0384");
  await client.save(file, "// my own notes\n");
  expect((await client.request("errata/scratchFile", example)).uri).not.toBe(uri);
  await client.request("errata/clearCaches", {});
  expect(readFileSync(file, "utf8")).toBe("// my own notes\n");
});
