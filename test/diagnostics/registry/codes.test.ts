import { expect, test } from "vitest";
import { nearestCodes, normalizeCode } from "../../../diagnostics/src/registry/codes";

test.each([
  ["E0382", "E0382"],
  [" e0382\n", "E0382"],
  ["382", "E0382"],
  ["E382", "E0382"],
  ["error[E0382]:", "E0382"],
  ["abc0042", "ABC0042"],
  ["unused-mut", "unused_mut"],
  ["UNUSED_MUT", "unused_mut"],
  ["clippy::needless-return", "clippy::needless_return"],
  ["two words", undefined],
  ["12345", undefined],
  ["", undefined],
])("%j is spelt %j", (typed, code) => expect(normalizeCode(typed)).toBe(code));

const KNOWN = [
  "E0004",
  "E0019",
  "E0023",
  "E0025",
  "E0308",
  "E0382",
  "E0383",
  "E0600",
  "unused_mut",
  "unused_must_use",
  "clippy::needless_return",
];

test.each([
  ["E0020", "E0019"],
  ["E0832", "E0382"],
  ["E03822", "E0382"],
  ["EO382", "E0382"],
  ["E9999", "E0600"],
  ["unsued_mut", "unused_mut"],
  ["must_use", "unused_must_use"],
  ["needless_return", "clippy::needless_return"],
  ["banana", undefined],
])("the nearest to %j is %j", (typed, nearest) => expect(nearestCodes(typed, KNOWN)[0]).toBe(nearest));

test("codes and lints are not offered for each other", () => {
  expect(nearestCodes("E0021", KNOWN)).toEqual(["E0019", "E0023", "E0025", "E0004"]);
  expect(nearestCodes("unused_mu", KNOWN)).toEqual(["unused_mut", "unused_must_use"]);
});
