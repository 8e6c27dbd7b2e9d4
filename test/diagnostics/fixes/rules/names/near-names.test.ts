import { expect, test } from "vitest";
import { editDistance } from "../../../../../diagnostics/src/fixes/rules/names/near-names";

test.each([
  ["length", "lenght", 1],
  ["print", "println", 2],
  ["kitten", "sitting", 3],
  ["", "ab", 2],
])("%s is as far from %s as the other way round", (a, b, distance) => {
  expect([editDistance(a, b), editDistance(b, a)]).toEqual([distance, distance]);
});
