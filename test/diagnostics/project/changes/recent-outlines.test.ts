import { expect, test } from "vitest";
import { sourcesOf } from "../../../../diagnostics/src/compiler/sources";
import { Outlines } from "../../../../diagnostics/src/project/changes/outline";
import { RecentOutlines } from "../../../../diagnostics/src/project/changes/recent-outlines";
import { rustParser } from "../../../support/rustc";

const outlines = new RecentOutlines();

async function outlineOf(file: string, files: Record<string, string>) {
  const parser = Object.assign(Object.create(await rustParser()), { outlines });
  return new Outlines(sourcesOf(new Map(Object.entries(files))), parser).of(file);
}

test("a text is outlined once, until three others of its file have come after it", async () => {
  const first = (n: number) => outlineOf("a.rs", { "a.rs": `fn f${n}() {}` }).then(([item]) => item);
  const item = await first(0);
  for (const n of [1, 2]) await first(n);
  expect(await first(0)).toBe(item);
  for (const n of [1, 2, 3]) await first(n);
  expect(await first(0)).not.toBe(item);
});

test("what other files decide about an outline is never stale", async () => {
  const files = { "p/lib.rs": "mod part;", "p/part.rs": "fn one() {}" };
  expect((await outlineOf("p/lib.rs", files))[0]?.content).toContain("one");
  expect((await outlineOf("p/lib.rs", { ...files, "p/part.rs": "fn two() {}" }))[0]?.content).toContain("two");
  expect((await outlineOf("p/part.rs", files))[0]?.module.path).toEqual(["part"]);
  expect((await outlineOf("p/part.rs", { ...files, "p/lib.rs": "" }))[0]?.module.path).toEqual([]);
});
