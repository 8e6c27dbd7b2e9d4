import { expect, test } from "vitest";
import { startServer } from "../../support/lsp";
import { crate } from "../../support/project";
import { firstError } from "../../support/quick-fixes";

const MAIN = "src/main.rs";
const SOURCE = "fn main() {\n    let my_list: Vec<&u8> = vec![];\n    drop(my_list);\n    drop(my_list);\n}\n";

async function hoverFor(contentFormat: string[]) {
  const client = await startServer(crate({ [MAIN]: SOURCE }), {
    capabilities: { textDocument: { hover: { contentFormat } } },
    options: { settings: { hover: { detail: "full" }, fixes: { verify: "off" } } },
  });
  await client.open(MAIN);
  const position = (await firstError(client, MAIN)).range.start;
  return (await client.request("textDocument/hover", { textDocument: { uri: client.uri(MAIN) }, position })).contents;
}

test("a client that takes plain text gets a hover without Markdown's marks", async () => {
  const { kind, value } = await hoverFor(["plaintext"]);
  expect(kind).toBe("plaintext");
  expect(value).toMatch(/^E0382 · .*`my_list`[^]*\n {4}fn main\(\) \{[^]*More: `errata explain E0382`$/);
  expect(value).not.toMatch(/\*\*|```|\\[_&<*#[]|\u200b/);
});

test("a client that prefers Markdown gets it", async () => {
  expect(await hoverFor(["markdown", "plaintext"])).toEqual({
    kind: "markdown",
    value: expect.stringContaining("**E0382**"),
  });
});
