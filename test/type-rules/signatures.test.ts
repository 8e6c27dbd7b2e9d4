import { describe, test } from "vitest";
import { writtenType } from "../../diagnostics/src/fixes/rules/types/declared-type";
import { errorConversion } from "../../diagnostics/src/fixes/rules/types/error-conversion";
import { missingNone } from "../../diagnostics/src/fixes/rules/types/missing-none";
import { missingType } from "../../diagnostics/src/fixes/rules/types/missing-type";
import { optionOrResult } from "../../diagnostics/src/fixes/rules/types/option-or-result";
import { secondParameter } from "../../diagnostics/src/fixes/rules/types/second-parameter";
import { fractions } from "../../diagnostics/src/fixes/rules/types/fractions";
import { ownConversion } from "../../diagnostics/src/fixes/rules/types/own-conversion";
import { questionMark } from "../../diagnostics/src/fixes/rules/types/question-mark";
import { operands } from "../../diagnostics/src/fixes/rules/types/operands";
import { expectChange, expectNoProposal } from "./marked-change";

describe("error conversion", () => {
  const FAULT = `enum Fault { Io(std::io::Error), Number(std::num::ParseIntError), Empty }`;
  const others = ["Return any error, as `Box<dyn std::error::Error>`"];

  test("wraps the error of a `?` in the variant that holds it", () =>
    expectChange(
      errorConversion,
      `${FAULT} fn read(s: &str) -> Result<u8, Fault> { Ok(s.parse::<u8>()«→.map_err(Fault::Number)»?) }`,
      { others },
    ));

  test("does so where the value's type is inferred", () =>
    expectChange(
      errorConversion,
      `${FAULT} fn read(s: &str) -> Result<u8, Fault> { let n: u8 = s.parse()«→.map_err(Fault::Number)»?; Ok(n) }`,
      { others },
    ));

  test.each([
    ["Fault", "Fault::Number"],
    ["String", "|error| error.to_string()"],
    ["Box<dyn std::error::Error>", "Into::into"],
  ])("converts a returned result's error to %s", (error, conversion) =>
    expectChange(
      errorConversion,
      `${FAULT} fn read(s: &str) -> Result<u8, ${error}> { s.parse::<u8>()«→.map_err(${conversion})» }`,
    ),
  );

  test("is silent when it is the value that differs", () =>
    expectNoProposal(errorConversion, `fn widen(r: Result<u8, String>) -> Result<u16, String> { r }`));
});

describe("Option or Result", () => {
  test("matches a result with Ok and Err", () =>
    expectChange(optionOrResult, `match "1".parse::<u8>() { «Some→Ok»(n) => drop(n), «None→Err(_)» => {} }`));

  test("matches an option with Some", () =>
    expectChange(optionOrResult, `if let «Ok→Some»(n) = [1].first() { drop(n) }`));

  test("declares the result that every branch returns", () =>
    expectChange(
      optionOrResult,
      `fn half(n: u8) -> «Option<u8>→Result<u8, &'static str>» { if n % 2 == 1 { return Err("odd"); } Ok(n / 2) }`,
    ));

  test("keeps a signature that one branch agrees with", () =>
    expectNoProposal(optionOrResult, `fn half(n: u8) -> Option<u8> { if n % 2 == 1 { None } else { Ok(n / 2) } }`));
});

describe("missing None", () => {
  test("ends a search", () =>
    expectChange(
      missingNone,
      `fn odd(all: &[u8]) -> Option<u8> { for n in all { if n % 2 == 1 { return Some(*n); } }«→ None» }`,
    ));

  test("completes an if", () =>
    expectChange(missingNone, `fn odd(n: u8) -> Option<u8> { if n % 2 == 1 { Some(n) }«→ else { None }» }`));

  test("does not make a function that never finds anything compile", () =>
    expectNoProposal(missingNone, `fn odd(all: &[u8]) -> Option<u8> { for n in all { drop(n); } }`));
});

describe("missing type", () => {
  test("takes a parameter's type from the callers", () =>
    expectChange(
      missingType,
      `fn greet(times: u8, name«→: &str») { drop((times, name)) } fn main() { greet(1, "a"); }`,
    ));

  test("completes a colon", () =>
    expectChange(missingType, `fn wait(seconds:«→ u64») { drop(seconds) } fn main() { let n: u64 = 1; wait(n); }`));

  test("completes an arrow", () => expectChange(missingType, `fn is_odd(n: u8) ->«→ bool» { n % 2 == 1 }`));

  test("does not take a type for a name", () =>
    expectNoProposal(missingType, `fn wait(u64) {} fn main() { wait(1); }`));
});

describe("second type parameter", () => {
  test("separates two parameters, with their bounds", () =>
    expectChange(
      secondParameter,
      `fn both<T: Clone«→, U: Clone»>(_: &T, _: &«T→U») where T: Send«→, U: Send» {} fn main() { both(&1, &true); }`,
    ));

  test("separates two fields", () =>
    expectChange(
      secondParameter,
      `struct Entry<T«→, U»> { key: T, value: «T→U» } fn main() { Entry { key: 'a', value: 1 }; }`,
    ));

  test("leaves numbers to be converted", () =>
    expectNoProposal(secondParameter, `fn both<T>(_: T, _: T) {} fn main() { both(1u8, 2u16); }`));
});

test("a corrected annotation keeps the parts that were right", () =>
  expectChange(writtenType, `fn keep(pair: (String, Vec<u32>)) { let _kept: (String, Vec<«u64→u32»>) = pair; }`));

test("takes the larger of two fractions", () =>
  expectChange(fractions, `fn top(a: f32, b: f32) -> f32 { «std::cmp::max→f32::max»(a, b) }`));

describe("own conversion", () => {
  const ID = `struct Id(u32); impl From<u32> for Id { fn from(n: u32) -> Id { Id(n + 1) } }`;

  test("goes through the user's From", () => expectChange(ownConversion, `${ID} fn id(n: u32) -> Id { n«→.into()» }`));

  test("needs one for the value's type", () => expectNoProposal(ownConversion, `${ID} fn id(n: i8) -> Id { n }`));
});

test("opens a Result that has passed through a list", () =>
  expectChange(
    questionMark,
    `fn one() -> Result<u8, ()> { Ok(1) } fn all() -> Result<Vec<u8>, ()> { let a = one()«→?»; let mut v = vec![a]; v.push(2); Ok(v) }`,
  ));

test("assigns a branch's value through the reference", () =>
  expectChange(operands, `fn wrap(n: &mut u8) { «→*»n = if *n > 9 { 0 } else { *n + 1 }; }`));
