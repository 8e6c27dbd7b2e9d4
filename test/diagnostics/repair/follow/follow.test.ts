import { expect, test } from "vitest";
import { expectFollowed, repairChange } from "../../../support/changes";

function manyUses(files: number, name: string) {
  const modules = Array.from({ length: files }, (_, at) => `m${at}`);
  const use = `pub fn f(s: &crate::S) -> usize { s.⟦${name}|tally⟧() + "".len() }`;
  return {
    "lib.rs": `${modules.map((module) => `pub mod ${module};`).join(" ")}
      pub struct S; impl S { fn «${name}|tally»(&self) -> usize { 0 } }`,
    ...Object.fromEntries(modules.map((module) => [`${module}.rs`, use])),
  };
}

test("two trials follow a rename, however many files it reaches", async () => {
  const { files, followed, trials } = await repairChange(manyUses(45, "len"));
  expect([files, trials]).toEqual([followed, 2]);
});

test("a list of problems that is cut short only takes more rounds", async () => {
  const { files, followed } = await repairChange(manyUses(12, "len"), { mostProblems: 5 });
  expect(files).toEqual(followed);
});

test("several changes to one item and to others are followed together", () =>
  expectFollowed(`struct «Date|Day» { «mon|month»: u8 }
    fn «show|print»(«d: Date, wide: bool|wide: bool, d: &⟦Date¦Day⟧») {}
    fn main() { ⟦show|print⟧(⟦Date { mon: 1 }, true|true, &Day { month: 1 }⟧); }`));

test("a use that was written after the last version is found through its error", () =>
  expectFollowed(`struct S; impl S { fn «len|tally»(&self) -> usize { 0 } }
    fn main() { S.⟦len|tally⟧(); «|S.⟦len¦tally⟧(); "".len();» }`));

test("a change that was finished is left alone while another error is mended", () =>
  expectFollowed(`struct S; impl S { fn «len|tally»(&self, «a: u8, b: u8|b: u8, a: u8») -> usize { "".len() } }
    fn main() { S.«len(1, 2)|tally(2, 1)»; let «mut |»⟦|mut ⟧n = "".len(); n += 1; }`));

test("a slip in a use is still mended, and a name that used to exist is none", async () => {
  await expectFollowed("fn main() { let length = String::new(); drop(«length|⟦lenght¦length⟧»); }");
  const { files, changed } = await repairChange("fn main() { let «lenght|length» = String::new(); drop(lenght); }");
  expect(files).toEqual(changed);
});
