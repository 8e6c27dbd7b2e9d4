import { readdirSync, renameSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { sourcesOf } from "../../../../diagnostics/src/compiler/sources";
import { planRewrites, writeRewrites } from "../../../../server/src/checks/write-edits";
import { readText, temporaryFolder } from "../../../support/project";

function twoFiles() {
  const folder = temporaryFolder({ "a.rs": "one\r\n", "b.rs": "two\n" });
  const [a, b] = [path.join(folder, "a.rs"), path.join(folder, "b.rs")];
  const sources = sourcesOf(
    new Map([
      [a, "one\n"],
      [b, "two\n"],
    ]),
  );
  const edits = [a, b].map((file) => ({ file, start: 0, end: 0, text: "new\n" }));
  const contents = () => readdirSync(folder).map((name) => readText(folder, name));
  return { b, plan: () => planRewrites(sources, edits), contents };
}

test("writes every file and leaves nothing beside them", () => {
  const { plan, contents } = twoFiles();
  writeRewrites(plan());
  expect(contents()).toEqual(["new\r\none\r\n", "new\ntwo\n"]);
});

test("a write that fails halfway puts the first file back", () => {
  const { b, plan, contents } = twoFiles();
  const renamed: unknown[] = [];
  const failOnSecond: typeof renameSync = (from, to) => {
    if (to === b) throw Object.assign(new Error("disk"), { code: "EIO" });
    renamed.push(renameSync(from, to));
  };
  expect(() => writeRewrites(plan(), failOnSecond)).toThrow(`${b} could not be written (EIO), so no file was changed.`);
  expect([renamed.length, contents()]).toEqual([1, ["one\r\n", "two\n"]]);
});

test("refuses a file that changed after the check, or after the plan", () => {
  const { b, plan, contents } = twoFiles();
  const rewrites = plan();
  writeFileSync(b, "typed\n");
  expect(plan).toThrow(`${b} changed while the fix was being found`);
  expect(() => writeRewrites(rewrites)).toThrow(`${b} changed while the fix was being found`);
  expect(contents()).toEqual(["one\r\n", "typed\n"]);
});
