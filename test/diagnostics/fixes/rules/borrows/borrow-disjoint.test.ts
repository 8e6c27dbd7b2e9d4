import { test } from "vitest";
import { borrowDisjoint as rule } from "../../../../../diagnostics/src/fixes/rules/borrows/borrow-disjoint";
import { expectFix, expectSilent } from "../../../../support/expect-fix";
import { expectDoubt } from "../../../../support/expect-proposals";

test("borrows two items that a test has shown to differ", () =>
  expectFix({
    rule,
    before: `fn pour(v: &mut [Vec<u8>], i: usize, j: usize) {
    if i != j {
        std::mem::swap(&mut v[i], &mut v[j]);
    }
}`,
    after: `fn pour(v: &mut [Vec<u8>], i: usize, j: usize) {
    if i != j {
        let [first_item, second_item] = v.get_disjoint_mut([i, j]).expect("two different items");
        std::mem::swap(first_item, second_item);
    }
}`,
  }));

test("doubts two items that may be one", () =>
  expectDoubt({
    rule,
    before: `fn pour(v: &mut Vec<Vec<u8>>, i: usize, j: usize) { v[i].extend_from_slice(&v[j]); }`,
    doubt: "it panics if the two are one and the same item",
  }));

test("is silent for an item and the whole", () =>
  expectSilent({
    rule,
    before: `fn grow(v: &mut Vec<u8>) { let a = &mut v[0]; v.push(1); *a = 2; }`,
  }));
