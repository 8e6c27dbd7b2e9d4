import { test } from "vitest";
import { floatOrder } from "../../../../../diagnostics/src/fixes/rules/traits/float-order";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("sorts floats", () => expectChange(floatOrder, `fn order(v: &mut [f32]) { v.sort«()→_by(f32::total_cmp)»; }`));

test("takes the larger of two fractions", () =>
  expectChange(floatOrder, `fn top(a: f32, b: f32) -> f32 { «std::cmp::max→f32::max»(a, b) }`));

test("leaves other types that have no order", () =>
  expectNoProposal(floatOrder, `struct Dot; fn main() { [Dot].sort(); }`));
