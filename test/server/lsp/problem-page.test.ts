import { expect, test } from "vitest";
import { MAIN, besideRustAnalyzer, pageWhen } from "../../support/beside-rust-analyzer";
import { asVsCode, startServer, type LspClient } from "../../support/lsp";
import { MENDED, MOVED } from "../../support/programs";
import { crate } from "../../support/project";
import { firstError } from "../../support/quick-fixes";

const SECOND = "fn _laps() -> u8 {\n    let laps = 0;\n    laps += 1;\n    laps\n}\n";

function targetAt(client: LspClient, needle: string) {
  return client.request("errata/targetAt", { uri: client.uri(MAIN), position: client.at(MAIN, needle) });
}

async function applyBestFix(client: LspClient, needle: string) {
  const target = await targetAt(client, needle);
  const page = await pageWhen(client, target, ({ problem }) => problem?.fixes[0]?.verdictText);
  await client.apply(await client.request("errata/fixEdit", { id: page.problem!.fixes[0]!.id }));
  return pageWhen(client, page.target, ({ isFixed }) => isFixed);
}

test("after Apply and before a save the page says fixed and offers the next error, while rust-analyzer's stay", async () => {
  const { errata, forward } = await besideRustAnalyzer({ [MAIN]: MOVED + SECOND });
  await forward(2);
  const first = await applyBestFix(errata, "names.len");
  expect(first.problem).toBeUndefined();
  expect(first.notice).toBe("This error is fixed. rust-analyzer shows it until you save.");
  expect(first.links).toMatchObject([{ label: "Next error", target: { code: "E0384" } }]);
  expect(await errata.hover(MAIN, errata.at(MAIN, "names.len"))).toBeNull();

  const second = await applyBestFix(errata, "laps += 1");
  expect(second).toMatchObject({ notice: expect.stringContaining("No errors remain."), links: [] });
});

test("an error that a half-typed line hides is not gone, and an undone fix brings it back", async () => {
  const client = await startServer(crate({ [MAIN]: MOVED }), asVsCode());
  await client.open(MAIN);
  await firstError(client, MAIN);
  const { target } = await pageWhen(client, await targetAt(client, "names.len"), ({ problem }) => problem);

  await client.save(MAIN, `${MOVED}fn half(`);
  const hidden = await pageWhen(client, target, ({ links }) => links.length > 0);
  expect(hidden.notice).toMatch(/^Another error stops the compiler first \(main\.rs:8\)/);
  expect(hidden).toMatchObject({ code: "E0382", problem: { story: { kind: "ownership" } } });
  expect(hidden.isFixed).toBeUndefined();

  await client.save(MAIN, MENDED);
  await pageWhen(client, target, ({ isFixed }) => isFixed);
  await client.change(MAIN, MOVED);
  await client.save(MAIN);
  expect((await pageWhen(client, target, ({ problem }) => problem)).isFixed).toBeUndefined();
});
