import { describe, test } from "vitest";
import { missingArguments } from "../../diagnostics/src/fixes/rules/scaffolds/missing-arguments";
import { missingArms } from "../../diagnostics/src/fixes/rules/scaffolds/missing-arms";
import { missingFields } from "../../diagnostics/src/fixes/rules/scaffolds/missing-fields";
import { missingFunction } from "../../diagnostics/src/fixes/rules/scaffolds/missing-function";
import { missingItems } from "../../diagnostics/src/fixes/rules/scaffolds/missing-items";
import { unwrap } from "../../diagnostics/src/fixes/rules/scaffolds/unwrap";
import { expectChange, expectNoProposal } from "./marked-change";

describe("missing arms", () => {
  test("lists every missing variant, indented like the other arms", () =>
    expectChange(
      missingArms,
      `enum Op { Add, Sub, Neg(u8), Mul { by: u8 }, Div }
fn run(op: Op) {
	match op {
		Op::Add => drop(1)«→,» // the usual one«→
		Op::Sub => todo!(),
		Op::Neg(..) => todo!(),
		Op::Mul { .. } => todo!(),
		Op::Div => todo!(),»
	}
}`,
      { scaffold: true },
    ));

  test("fills an empty match", () =>
    expectChange(
      missingArms,
      `fn run(n: Option<u8>) {
    match n {«→
        None => todo!(),
        Some(_) => todo!(),
    »}
}`,
      { scaffold: true },
    ));

  test("leaves a match that a macro writes", () =>
    expectNoProposal(missingArms, `macro_rules! m { ($e:expr) => { match $e { true => () } } } m!(true);`));
});

describe("missing fields", () => {
  test("adds each field", () =>
    expectChange(
      missingFields,
      `struct Dot { x: u8, y: u8, z: u8 } fn dot() -> Dot { Dot { x: 1«→, y: todo!(), z: todo!()» } }`,
      { scaffold: true },
    ));

  test("prefers a variable of that name", () =>
    expectChange(missingFields, `struct Dot { x: u8, y: u8 } fn dot(x: u8, y: u8) -> Dot { Dot { x«→, y» } }`, {
      others: ["Add `y` with `todo!()`"],
    }));

  test("leaves a value that a macro builds", () =>
    expectNoProposal(
      missingFields,
      `struct Dot { x: u8 } macro_rules! dot { () => { Dot {} } } fn main() { dot!(); }`,
    ));
});

describe("missing items", () => {
  test("copies the trait's signatures", () =>
    expectChange(
      missingItems,
      `trait Shape { const SIDES: u8; fn scale(&self, by: f32) -> f32; }
impl Shape for () {«→
    const SIDES: u8 = todo!();
    fn scale(&self, by: f32) -> f32 {
        todo!()
    }
»}`,
      { scaffold: true },
    ));

  test("stubs a trait of the standard library", () =>
    expectChange(
      missingItems,
      `struct Log;
impl Drop for Log {«→
    fn drop(&mut self) {
        todo!()
    }
»}`,
      { scaffold: true },
    ));

  test("leaves an impl that a macro writes", () =>
    expectNoProposal(missingItems, `struct Log; macro_rules! d { () => { impl Drop for Log {} } } d!();`));
});

describe("missing arguments", () => {
  test("fills the place that is missing", () =>
    expectChange(missingArguments, `fn pay(_who: &str, _sum: u8) {} fn main() { pay(«→todo!(), »5); }`, {
      scaffold: true,
    }));

  test("prefers a variable that is named like the parameter", () =>
    expectChange(missingArguments, `fn pay(who: &str, sum: u8) {} fn main() { let sum = 5; pay("me"«→, sum»); }`, {
      others: ["Pass `todo!()` for the missing argument"],
    }));

  test("leaves a call with too many", () => expectNoProposal(missingArguments, `fn pay() {} fn main() { pay(1); }`));
});

describe("missing function", () => {
  test("takes the types from the call", () =>
    expectChange(
      missingFunction,
      `fn price(count: u8) -> f32 {
    discount(count, true)
}«→

fn discount(count: u8, argument2: bool) -> f32 {
    todo!()
}»`,
      { scaffold: true },
    ));

  test("is not about variables", () => expectNoProposal(missingFunction, `drop(discount);`));
});

describe("unwrap", () => {
  test("offers it as a scaffold", () =>
    expectChange(unwrap, `fn first(v: Vec<u8>) -> u8 { v.into_iter().next()«→.unwrap()» }`, { scaffold: true }));

  test("leaves plain values alone", () => expectNoProposal(unwrap, `let n: u8 = true;`));
});
