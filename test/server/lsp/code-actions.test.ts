import { expect, test } from "vitest";
import { MAIN, besideRustAnalyzer } from "../../support/beside-rust-analyzer";
import { MOVED, REASSIGNED } from "../../support/programs";
import { asVsCode, startServer } from "../../support/lsp";
import { crate } from "../../support/project";
import { firstError, fixTitled } from "../../support/quick-fixes";

test("a fix that rust-analyzer offers too is known as the same, and no other is", async () => {
  const { errata, analyzer, forward } = await besideRustAnalyzer({
    [MAIN]: REASSIGNED + MOVED.replace("main", "_more"),
  });
  await forward(2);
  const place = errata.at(MAIN, "count = 2");
  const mutable = await fixTitled(errata, MAIN, place, /mut.*\(removes/);
  const borrow = await fixTitled(errata, MAIN, errata.at(MAIN, "names.len"), /\(removes/);
  const theirs = (await analyzer.codeActions(MAIN, place)).filter(({ kind }) => kind === "quickfix");
  const ids = [mutable.data.offer, borrow.data.offer];
  expect(await errata.request("errata/sameFixes", { ids, edits: theirs.map(({ edit }) => edit) })).toEqual([ids[0]]);
});

test("two errors with one fix list it once, and Explain comes once, last, and is no quick fix", async () => {
  const source = REASSIGNED.replace("count = 2;", "count = 2; count += 1;");
  const client = await startServer(crate({ [MAIN]: source }), asVsCode());
  await client.open(MAIN);
  const { range } = await firstError(client, MAIN);
  await fixTitled(client, MAIN, range.start, /\(compiles\)$/);
  const actions = await client.request<{ title: string; kind?: string }[]>("textDocument/codeAction", {
    textDocument: { uri: client.uri(MAIN) },
    range: { start: range.start, end: client.at(MAIN, "+= 1|") },
    context: { diagnostics: [] },
  });
  expect(actions.filter(({ title }) => /mutable/.test(title))).toHaveLength(1);
  expect(actions.filter(({ kind }) => kind !== "quickfix")).toEqual([actions.at(-1)]);
  expect(actions.at(-1)!.title).toBe("Explain E0384");
});
