import { applyPatch, parsePatch } from "diff";
import { expect, test } from "vitest";
import { unifiedDiff } from "../../../diagnostics/src/render/unified-diff";
import { Bounds } from "../../../server/src/mcp/bounds";

test("wherever a diff is cut, its first part applies, and the rest is counted", () => {
  const before = Array.from({ length: 30 }, (_, line) => (line % 12 === 0 ? "old\n" : `@@ ${line}\n`)).join("");
  const diff = ["a.rs", "b.rs"].map((name) => unifiedDiff(name, before, before.replaceAll("old", "new"))).join("");
  const counts = new Set<number>();
  for (let most = 100; most <= diff.length; most++) {
    const bounds = new Bounds();
    const part = bounds.firstHunks(diff, most);
    const results = parsePatch(part).map((patch) => applyPatch(before, patch));
    const given = results.join().split("new").length - 1;
    expect(results).not.toContain(false);
    expect(part.length).toBeLessThanOrEqual(most);
    expect(given + (bounds.leftOut?.hunks ?? 0)).toBe(6);
    counts.add(given);
  }
  expect([...counts]).toEqual([1, 2, 3, 4, 5, 6]);
});
