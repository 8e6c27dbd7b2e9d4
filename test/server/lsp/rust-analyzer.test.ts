import { expect, test } from "vitest";
import { LineIndex } from "../../../diagnostics/src/compiler/positions";
import { faultyCargo } from "../../support/fake-tools";
import { asVsCode, startServer, type LspClient } from "../../support/lsp";
import { MENDED, MOVED } from "../../support/programs";
import { crate } from "../../support/project";
import { fixTitled } from "../../support/quick-fixes";
import { checkProgram } from "../../support/rustc";

const MAIN = "src/main.rs";
const HIDDEN = "Click for full compiler diagnostic";

/** The real compiler's error, in the shape that rust-analyzer's extension gives it by default. */
async function forward(client: LspClient, overrides: object = {}) {
  const [problem] = (await checkProgram(MOVED)).problems;
  const index = new LineIndex(MOVED);
  const range = index.rangeOf(problem!.span!);
  const others = problem!.labels.filter((label) => !label.primary);
  const error = {
    range,
    severity: 1,
    source: "rustc",
    code: HIDDEN,
    message: `${problem!.message}\n${problem!.labels.find((label) => label.primary)!.text}`,
    rendered: problem!.rendered.replace("error[E0382]", "\x1b[1m\x1b[91merror[E0382]\x1b[0m"),
    relatedInformation: others.map((label) => ({
      message: label.text,
      location: { uri: client.uri(MAIN), range: index.rangeOf(label) },
    })),
    ...overrides,
  };
  const hints = others.map((label) => ({
    range: index.rangeOf(label),
    severity: 4,
    source: "rustc",
    code: "E0382",
    message: label.text,
  }));
  const native = { range, severity: 1, source: "rust-analyzer", code: "E0382", message: "use after move" };
  await client.notify("errata/foreignDiagnostics", { uri: client.uri(MAIN), diagnostics: [native, error, ...hints] });
  return range.start;
}

test.each([
  ["hidden behind a link text", {}],
  ["given as it is", { code: "E0382", rendered: undefined }],
])("a code that is %s gets one hover with the story, before any check", async (_name, overrides) => {
  const cargo = faultyCargo("exec sleep 600");
  const client = await startServer(
    crate({ [MAIN]: MOVED }),
    asVsCode({ rustAnalyzer: true, settings: { cargoPath: cargo.cargoPath } }),
  );
  await client.open(MAIN);
  const hover = await client.hover(MAIN, await forward(client, overrides));
  expect(hover!.match(/\*\*E0382\*\*/g)).toHaveLength(1);
  expect(hover).toContain("`names`");
});

test("the panel says that fixes are coming while the first check runs", async () => {
  const cargo = faultyCargo("exec sleep 600");
  const client = await startServer(
    crate({ [MAIN]: MOVED }),
    asVsCode({ rustAnalyzer: true, settings: { cargoPath: cargo.cargoPath } }),
  );
  await client.open(MAIN);
  const target = { kind: "problem", uri: client.uri(MAIN), position: await forward(client), code: "E0382" };
  expect((await client.request("errata/page", target)).problem).toMatchObject({ fixes: [], trying: true });
});

test("beside rust-analyzer nothing is published, and the check waits for a visible error", async () => {
  const cargo = faultyCargo(":");
  const client = await startServer(
    crate({ [MAIN]: MOVED }),
    asVsCode({ rustAnalyzer: true, settings: { cargoPath: cargo.cargoPath } }),
  );
  await client.notify("errata/view", { visible: [] });
  await client.open(MAIN);
  await client.save(MAIN);
  const place = await forward(client);
  await client.until(async () =>
    (await client.request("errata/page", { kind: "entry", code: "E0382" })).explanation.origin.includes("project's"),
  );
  expect(cargo.started()).toEqual([]);

  await client.notify("errata/view", { visible: [client.uri(MAIN)] });
  const fix = await fixTitled(client, MAIN, place, /\(compiles\)$/);
  expect((await client.hover(MAIN, place))!.match(/\*\*E0382\*\*/g)).toHaveLength(1);
  await client.apply(fix.edit!);
  expect(client.text(MAIN)).toBe(MENDED);
  expect(client.sent("textDocument/publishDiagnostics").flatMap(({ diagnostics }) => diagnostics)).toEqual([]);
});
