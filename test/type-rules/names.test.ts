import { describe, test } from "vitest";
import { duplicates } from "../../diagnostics/src/fixes/rules/names/duplicates";
import { imports } from "../../diagnostics/src/fixes/rules/names/imports";
import { missingLet } from "../../diagnostics/src/fixes/rules/names/missing-let";
import { missingSelf } from "../../diagnostics/src/fixes/rules/names/missing-self";
import { otherLanguages } from "../../diagnostics/src/fixes/rules/names/other-languages";
import { paths } from "../../diagnostics/src/fixes/rules/names/paths";
import { spelling } from "../../diagnostics/src/fixes/rules/names/spelling";
import { visibility } from "../../diagnostics/src/fixes/rules/names/visibility";
import { macroScope } from "../../diagnostics/src/fixes/rules/names/macro-scope";
import { functionAsMethod } from "../../diagnostics/src/fixes/rules/names/function-as-method";
import { expectFix } from "../support/expect-fix";
import { missingParameter } from "../../diagnostics/src/fixes/rules/names/missing-parameter";
import { expectChange, expectNoProposal } from "./marked-change";

describe("spelling", () => {
  test("corrects a use", () =>
    expectChange(spelling, `let total = 1; drop(«totla→total»);`, { others: ["Rename `total` to `totla`"] }));

  test("corrects the definition when the uses agree", () =>
    expectChange(spelling, `fn «gret→greet»() {} fn main() { greet(); greet(); }`));

  test("prefers the name that the file already uses", () =>
    expectChange(spelling, `println!("a"); «printn→println»!("b");`, { others: ["Change `printn` to `print`"] }));

  test("corrects a definition that only a format string uses", () =>
    expectChange(spelling, `let «nmae→name» = 1; println!("{name}");`, { others: ["Change `name` to `nmae`"] }));

  test("does not respell the name of an item that only lacks its import", () =>
    expectFix({
      before: `pub struct Rule; mod parser { fn rule() { let _ = Rule; } }`,
      after: `pub struct Rule; mod parser { use super::Rule; fn rule() { let _ = Rule; } }`,
      others: ["Import `crate::Rule`"],
    }));

  test("does not take a numbered name for its neighbour", () =>
    expectNoProposal(spelling, `let point1 = 1; drop(point2);`));
});

describe("other languages", () => {
  test("calls len for a length field", () =>
    expectChange(otherLanguages, `fn size(v: &[u8]) -> usize { v.«length→len()» }`));

  test("names a type as Rust does", () => expectChange(otherLanguages, `fn flip(_: «boolean→bool») {}`));

  test("leaves the user's own type alone", () =>
    expectNoProposal(otherLanguages, `struct Bag; fn main() { Bag.size(); }`));
});

describe("imports", () => {
  test("imports below the other imports", () =>
    expectChange(
      imports,
      `use std::fmt;«→
use std::collections::HashSet;»

fn set(_: HashSet<fmt::Error>) {}`,
    ));

  test("imports from a sibling module", () =>
    expectChange(
      imports,
      `mod shapes { pub struct Dot; }
mod draw {
    «→use super::shapes::Dot;

    »fn dot(_: Dot) {}
}`,
    ));

  test("imports the trait of a method", () =>
    expectChange(
      imports,
      `«→use std::io::Write;

»fn main() { let _ = std::io::stdout().flush(); }`,
    ));

  test("knows no home for the name", () => expectNoProposal(imports, `let _ = Gadget::new();`));
});

describe("paths", () => {
  test("names the enum at every bare variant", () =>
    expectChange(paths, `enum Turn { Left, Right } fn main() { let _ = [«→Turn::»Left, «→Turn::»Right]; }`));

  test("starts at the crate", () =>
    expectChange(paths, `mod a { pub struct A; } mod b { use «→crate::»a::A; }`, {
      others: ["Start the path at `super`"],
    }));

  test("leaves an unknown crate alone", () => expectNoProposal(paths, `use gadgets::Gadget;`));
});

describe("visibility", () => {
  test("opens a function after its attributes", () =>
    expectChange(visibility, `mod bank { #[inline] «→pub »fn pay() {} } fn main() { bank::pay(); }`));

  test("opens only the field that is used", () =>
    expectChange(
      visibility,
      `mod bank { pub struct Card { pin: u8, «→pub »name: u8 } } fn name(c: bank::Card) -> u8 { c.name }`,
    ));

  test("opens the fields of a tuple struct", () =>
    expectChange(visibility, `mod bank { pub struct Sum(pub u8, «→pub »u8); } fn main() { bank::Sum(1, 2); }`));

  test("widens a restriction", () =>
    expectChange(
      visibility,
      `mod bank { pub struct Card; impl Card { «pub(self)→pub» fn pay(&self) {} } } fn main() { bank::Card.pay(); }`,
    ));

  test("leaves a name that does not exist", () =>
    expectNoProposal(visibility, `mod bank {} fn main() { bank::pay(); }`));
});

describe("missing let", () => {
  test("declares a variable that changes later", () =>
    expectChange(missingLet, `let _ = (); «→let mut »count = 0; count += 1;`));

  test("declares before the branches", () =>
    expectChange(
      missingLet,
      `fn sign(n: i8) -> char {
    «→let mark;
    »if n < 0 { «let →»mark = '-'; } else { «let →»mark = '+'; }
    mark
}`,
    ));

  test("has no value to declare", () => expectNoProposal(missingLet, `drop(count);`));
});

describe("missing self", () => {
  test("reaches a field", () =>
    expectChange(missingSelf, `struct Box2 { w: u8 } impl Box2 { fn w(&self) -> u8 { «→self.»w } }`));

  test("reaches an associated function", () =>
    expectChange(missingSelf, `struct Dice; impl Dice { fn roll() {} fn play() { «→Self::»roll() } }`));

  test("adds the receiver that the body needs", () =>
    expectChange(missingSelf, `struct Tally(u8); impl Tally { fn add(«→&mut self, »n: u8) { self.0 += n; } }`));

  test("is not about free functions", () =>
    expectNoProposal(missingSelf, `struct Box2 { w: u8 } fn width() -> u8 { w }`));
});

describe("duplicates", () => {
  test("removes a second import", () =>
    expectChange(
      duplicates,
      `use std::fmt;
«use std::fmt;
→»fn f(_: fmt::Error) {}`,
    ));

  test("removes a repeated field", () => expectChange(duplicates, `struct Dot { x: u8«, x: u8→» }`));

  test("keeps two functions that differ", () =>
    expectNoProposal(duplicates, `fn one() -> u8 { 1 } fn one() -> u8 { 2 }`));
});

describe("macro scope", () => {
  const MACRO = '/// Greets.\nmacro_rules! greet {\n    () => { print!("hi") };\n}\n';

  test("moves a definition above its use", () =>
    expectChange(macroScope, `«→${MACRO}\n»fn main() {\n    greet!();\n}\n«${MACRO}→»`));

  test("lets a macro out of its module", () =>
    expectChange(macroScope, `«→#[macro_use]\n»mod tools { macro_rules! one { () => { 1 } } }\nfn main() { one!(); }`, {
      others: ["Export `one!`"],
    }));

  test("is silent about a macro that is defined nowhere", () => expectNoProposal(macroScope, `greet!();`));
});

describe("function as method", () => {
  test("passes the receiver as the function takes it", () =>
    expectChange(
      functionAsMethod,
      `fn scale(_: &mut Vec<u8>, _: u8) {} fn main() { let mut v = vec![1]; «v.scale(→scale(&mut v, »2); }`,
    ));

  test("needs a parameter for the receiver", () =>
    expectNoProposal(functionAsMethod, `fn scale(_: u8) {} fn main() { vec![1].scale(2); }`));
});

describe("missing parameter", () => {
  test("takes the argument that is passed already", () =>
    expectChange(
      missingParameter,
      `fn size(«→items: Vec<i32>») -> usize { items.len() } fn main() { size(vec![1]); }`,
    ));

  test("passes the caller's variable", () =>
    expectChange(
      missingParameter,
      `fn greet(_: u8«→, name: &str») { print!("{name}"); } fn main() { let name: String = "a".into(); greet(1«→, &name»); }`,
    ));

  test("is silent when a caller has no such variable", () =>
    expectNoProposal(
      missingParameter,
      `fn show() { drop(n); } fn other() { show(); } fn main() { let n = 1; show(); }`,
    ));
});
