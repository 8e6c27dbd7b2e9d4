import { expect, test } from "vitest";
import type { ExampleBlock, Page } from "../../../protocol/page";
import { asVsCode, startServer } from "../../support/lsp";
import { crate } from "../../support/project";

const MAIN = "src/main.rs";
const SOURCE = "fn one() -> u8 {\n    return 1;\n}\nfn main() {\n    let spare = one();\n}\n";

test("a lint's hover gives the reason in place of the message, and its page marks the example that warns", async () => {
  const client = await startServer(crate({ [MAIN]: SOURCE }), asVsCode({ settings: { check: { command: "clippy" } } }));
  await client.open(MAIN);
  const warnings = await client.diagnosticsOf(MAIN, (all) => all.length === 2);
  for (const { message, range } of warnings) {
    const [lead] = (await client.hover(MAIN, range.start))!.split("\n");
    expect(lead).toMatch(/^\*\*\S+\*\* · .{30,}\.$/);
    expect(lead!.toLowerCase()).not.toContain(String(message).split("\n")[0]);
  }

  const page = await client.request<Page>("errata/page", { kind: "entry", code: "clippy::needless_return" });
  const examples = page.explanation!.blocks.filter((block): block is ExampleBlock => "expect" in block);
  expect(examples.map((example) => [example.source.includes("return x"), example.warns])).toEqual([
    [true, true],
    [false, undefined],
  ]);
});
