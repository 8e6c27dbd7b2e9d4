import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import { PackedGuides } from "../../../server/src/guides/packed-guides";
import { Catalog } from "../../../server/src/registry/catalog";
import { SearchService } from "../../../server/src/search/search-service";
import { checkProgram } from "../../support/rustc";

const service = new SearchService(new Catalog(), new PackedGuides());

async function codes(query: string, from = service) {
  return (await from.search(query)).map(({ code }) => code);
}

describe("what the compiler said about a user's program", () => {
  test.each([
    ["E0382", "fn main() { let lifetime = vec![1]; drop(lifetime); lifetime.len(); }"],
    ["E0599", "struct Borrow; fn main() { Borrow.private_field(); }"],
    ["E0560", "struct Invoice { total: u8 } fn main() { Invoice { total: 1, overdue: true }; }"],
    ["E0124", "pub struct Pixel { red: u8, red: u8 }"],
    ["E0618", "fn main() { let retries = 3u8; retries(); }"],
    ["lifetime-too-short", "pub fn pick<'a, 'b>(_: &'a str, other: &'b str) -> &'a str { other }"],
    ["unused_mut", "fn main() { let mut total = 1; drop([total].to_vec()); }"],
    ["unused_variables", "fn main() { let borrowed_value = 1; }"],
  ])("finds %s, from the message or from the whole output without its code", async (code, program) => {
    const { message, rendered } = (await checkProgram(program)).problems[0]!;
    expect((await codes(message))[0]).toBe(code);
    expect((await codes(rendered.replace(/\[E\d+\]/, "")))[0]).toBe(code);
  });

  test("a log with colours, timestamps and CRLF gives its errors before its warnings", async () => {
    const { problems } = await checkProgram("use std::fs; fn main() { let _: u8 = true; }");
    const warningFirst = problems.toSorted((a, b) => b.level.localeCompare(a.level));
    const lines = warningFirst.flatMap(({ rendered }) => rendered.split("\n"));
    const log = lines.map((line) => `2025-03-01T10:00:00.0000000Z \x1b[1m${line}\x1b[0m\r\n`).join("");
    expect((await codes(log)).slice(0, 2)).toEqual(["E0308", "unused_imports"]);
  });
});

test.each([
  ["use a variable after giving it to a function", "E0382"],
  ["value borrowed here after move", "E0382"],
  ["specialization", "E0520"],
  ["linker `cc` not found", "linker-not-found"],
  ["382", "E0382"],
  ["e0499", "E0499"],
  ["what is E0502 about", "E0502"],
  ["unused-mut", "unused_mut"],
  ["needless_return", "clippy::needless_return"],
  ["needless return", "clippy::needless_return"],
])("%j finds %s first", async (query, code) => expect((await codes(query))[0]).toBe(code));

test("an unfinished or mistyped word still finds", async () => {
  expect(await codes("E038")).toContain("E0382");
  expect(await codes("clippy::needless_ret")).toContain("clippy::needless_return");
  expect((await codes("missing lifetme specif"))[0]).toBe("E0106");
});

test.each(["", "  ", "the", "xyzzy plugh", "banana smoothie recipe", "who won the world cup", "E9999", "error: zork"])(
  "%j finds nothing",
  async (query) => expect(await codes(query)).toEqual([]),
);

test("follows the catalog as it changes", async () => {
  const catalog = new Catalog({ snapshot: null });
  const own = new SearchService(catalog, null);
  const entry: Entry = {
    code: "ABC0042",
    title: "A widget has no handle.",
    status: "active",
    markdown: "",
    examples: [],
  };
  expect(await codes("widget handle", own)).toEqual([]);
  catalog.setWorkspaceEntries([{ entry, origin: "the workspace" }]);
  expect(await own.search("widget handle")).toEqual([{ code: "ABC0042", title: entry.title }]);
  catalog.setWorkspaceEntries([]);
  expect(await codes("widget handle", own)).toEqual([]);
});

test("any text gives a short list with no code twice", async () => {
  const piece = fc.constantFrom(
    "`",
    "error: ",
    "error[E0382]: ",
    "\n",
    " 1 | ",
    "borrow ",
    "__proto__",
    "constructor ",
    "{",
  );
  const text = fc.array(fc.oneof(piece, fc.string({ unit: "binary" }))).map((pieces) => pieces.join(""));
  const property = fc.asyncProperty(text, async (query) => {
    const found = await codes(query);
    expect(found).toEqual([...new Set(found)].slice(0, 20));
  });
  await fc.assert(property, { seed: 382, numRuns: 200 });
});

test("a huge paste is cut, and its first error is still found", async () => {
  expect((await codes(`error: borrow of moved value: \`x\`\n${"` a".repeat(3_000_000)}`))[0]).toBe("E0382");
});
