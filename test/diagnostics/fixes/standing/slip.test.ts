import { expect, test } from "vitest";
import { isRestyling, isSlip } from "../../../../diagnostics/src/fixes/standing/slip";

const pairs = (text: string) => text.split(/\s+/).map((pair) => pair.split("/") as [string, string]);

test.each(
  pairs(
    "cuont/count totl/total nmae/name lenn/len prinln/println read_lnie/read_line form/from Sting/String HashMpa/HashMap is_emty/is_empty",
  ),
)("`%s` is a slip for `%s`", (was, now) => expect(isSlip(was, now, () => false)).toBe(true));

test.each(
  pairs(
    "mon/min decode/encode height/weight xmin/ymin rfind/find args/arg nums/num y2/x2 sha1/sha2 lhs/rhs sqr/sqrt read_le/read_be par_iter/iter",
  ),
)("`%s` is a name of its own, and no slip for `%s`", (was, now) => expect(isSlip(was, now, () => false)).toBe(false));

test("a word that the project has elsewhere is no slip", () => {
  expect([false, true].map((isKnown) => isSlip("load_stat", "load_start", () => isKnown))).toEqual([true, false]);
});

test("capitals and underscores are style, unless they turn a variable into a constant", () => {
  expect([isRestyling("myTotal", "my_total"), isRestyling("gen", "r#gen"), isRestyling("max", "MAX")]).toEqual([
    true,
    true,
    false,
  ]);
});
