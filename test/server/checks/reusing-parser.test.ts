import fc from "fast-check";
import { expect, test } from "vitest";
import type { Node, Tree } from "web-tree-sitter";
import { reusingParser } from "../../../server/src/checks/reusing-parser";
import { moduleText } from "../../bench/speed/workspace";
import { rustParser } from "../../support/rustc";

function outline(tree: Tree | null) {
  const describe = (node: Node): unknown => [node.type, node.startIndex, node.endPosition, node.children.map(describe)];
  const result = JSON.stringify([describe(tree!.rootNode), tree!.rootNode.text]);
  tree!.delete();
  return result;
}

test("a tree that starts from an earlier one is the tree of a whole parse", async () => {
  const plain = await rustParser();
  const reusing = reusingParser(plain);
  const source = moduleText();
  const change = fc.record({
    at: fc.nat(source.length),
    removed: fc.nat(3),
    text: fc.constantFrom("", "x", "&", " /* 😀\n */ ", "}", '"', ".clone()", "\nfn added() {}\n"),
  });
  fc.assert(
    fc.property(change, ({ at, removed, text }) => {
      const changed = source.slice(0, at) + text + source.slice(at + removed);
      for (const version of [source, changed, changed])
        expect(outline(reusing.parse(version))).toBe(outline(plain.parse(version)));
    }),
    { seed: 1, numRuns: 20 },
  );
});
