import { describe, test } from "vitest";
import { casts } from "../../diagnostics/src/fixes/rules/types/casts";
import { collections } from "../../diagnostics/src/fixes/rules/types/collections";
import { concatenation } from "../../diagnostics/src/fixes/rules/types/concatenation";
import { fractions } from "../../diagnostics/src/fixes/rules/types/fractions";
import { iteration } from "../../diagnostics/src/fixes/rules/types/iteration";
import { numbers } from "../../diagnostics/src/fixes/rules/types/numbers";
import { operands } from "../../diagnostics/src/fixes/rules/types/operands";
import { receiverType } from "../../diagnostics/src/fixes/rules/types/receiver-type";
import { references } from "../../diagnostics/src/fixes/rules/types/references";
import { strings } from "../../diagnostics/src/fixes/rules/types/strings";
import { wrappers } from "../../diagnostics/src/fixes/rules/types/wrappers";
import { stringIndex } from "../../diagnostics/src/fixes/rules/types/string-index";
import { expectChange, expectNoProposal } from "./marked-change";

describe("references", () => {
  test("borrows an argument", () =>
    expectChange(references, `let v = vec![1]; v.contains(«→&»2);`, { title: "Borrow `2`" }));

  test("makes a borrow mutable, and its variable too", () =>
    expectChange(references, `let «→mut »s = String::new(); std::io::stdin().read_line(&«→mut »s);`));

  test("dereferences every arm that gives a reference", () =>
    expectChange(
      references,
      `fn side(shape: &Result<f64, f64>) -> f64 { match shape { Ok(r) => «→*»r, Err(w) => «→*»w } }`,
    ));

  test("clones what cannot be moved out of a reference", () =>
    expectChange(references, `fn own(name: &String) -> String { name«→.clone()» }`));

  test("borrows the collection when the loop's variable must be a reference", () =>
    expectChange(
      references,
      `fn show(_: &[u8; 1]) {} fn main() { let all = [[1u8]]; let mut last = &all[0]; for row in «→&»all { last = row; } show(last); }`,
    ));

  test("lends the contents of an option", () =>
    expectChange(references, `fn name(of: &Option<String>) -> Option<&str> { of«→.as_deref()» }`));

  test("leaves unrelated types alone", () => expectNoProposal(references, `let n: &bool = 5;`));
});

describe("operands", () => {
  test("dereferences both sides", () =>
    expectChange(operands, `fn area(w: &mut u32, h: &mut u32) -> u32 { «→*»w * «→*»h }`));

  test("assigns through a mutable reference", () =>
    expectChange(operands, `let mut v = [1]; for n in &mut v { «→*»n += 1; }`));

  test("leaves values alone", () => expectNoProposal(operands, `let x = true + 1;`));
});

describe("strings", () => {
  test("makes a String of every literal in a list", () =>
    expectChange(strings, `let _: Vec<String> = vec!["a"«→.to_string()», "b"«→.to_string()», "c"«→.to_string()»];`));

  test("spells out a field's shorthand", () =>
    expectChange(
      strings,
      `struct User { name: String } fn user(name: &str) -> User { User { name«→: name.to_string()» } }`,
    ));

  test("matches a String against literals", () =>
    expectChange(strings, `fn yes(answer: String) -> bool { match answer«→.as_str()» { "y" => true, _ => false } }`));

  test("writes a one-letter string as a char", () =>
    expectChange(strings, `fn quote(c: char) -> bool { c == «"'"→'\\''» }`));

  test("makes the variable a String when it is lent as one", () =>
    expectChange(strings, `fn grow(_: &mut String) {} fn main() { let mut s = "a"«→.to_string()»; grow(&mut s); }`));

  test("does not turn text into a number", () => expectNoProposal(strings, `let n: i32 = "five";`));
});

describe("concatenation", () => {
  test("owns the left side and borrows the right", () =>
    expectChange(concatenation, `fn greet(name: String) -> String { "Hi "«→.to_string()» + «→&»name }`));

  test("leaves other operators alone", () => expectNoProposal(concatenation, `let x = "a" * 2;`));
});

describe("numbers", () => {
  test("writes a literal as a float", () => expectChange(numbers, `fn twice(x: f64) -> f64 { x * 2«→.0» }`));

  test("widens the narrower side without a cast", () =>
    expectChange(numbers, `fn less(small: u8, big: u32) -> bool { «→u32::from(»small«→)» < big }`, {
      others: ["Cast `big` to `u8`"],
    }));

  test("casts either side when neither is wider", () =>
    expectChange(numbers, `fn less(i: i32, n: usize) -> bool { i < n«→ as i32» }`, {
      others: ["Cast `i` to `usize`"],
    }));

  test("casts an index", () => expectChange(numbers, `fn at(v: &[u8], i: i32) -> u8 { v[i«→ as usize»] }`));

  test("compares a number with zero", () => expectChange(numbers, `fn any(n: u8) -> bool { n«→ != 0» }`));

  test("never cuts the fraction off a literal", () => expectNoProposal(numbers, `let n: i32 = 2.5;`));
});

describe("fractions", () => {
  test("converts the operands of a division, not its result", () =>
    expectChange(fractions, `fn mean(total: i32, v: &[i32]) -> f64 { total«→ as f64» / v.len()«→ as f64» }`));

  test("takes the root of a float", () => expectChange(fractions, `fn root(n: i32) { «→(»n«→ as f64)».sqrt(); }`));

  test("sorts floats", () => expectChange(fractions, `fn order(v: &mut [f32]) { v.sort«()→_by(f32::total_cmp)»; }`));

  test("leaves a whole division alone", () => expectNoProposal(fractions, `fn half(a: i32, b: u8) -> i32 { a / b }`));
});

describe("wrappers", () => {
  test("wraps in each layer", () =>
    expectChange(wrappers, `fn boxed(n: u8) -> Option<Box<u8>> { «→Some(Box::new(»n«→))» }`));

  test("dereferences on the way in", () =>
    expectChange(wrappers, `fn keep(n: &u8) -> Result<u8, ()> { «→Ok(*»n«→)» }`));

  test("wraps one side of a comparison", () =>
    expectChange(wrappers, `fn three(n: Option<u8>) -> bool { n == «→Some(»3«→)» }`));

  test("removes a needless wrapper", () => expectChange(wrappers, `fn one() -> u8 { «Some(→»1«)→» }`));

  test("does not wrap a value of another type", () => expectNoProposal(wrappers, `fn one() -> Option<u8> { true }`));
});

describe("collections", () => {
  test("collects an iterator", () =>
    expectChange(collections, `fn doubled(v: &[u8]) -> Vec<u8> { v.iter().map(|n| n * 2)«→.collect()» }`));

  test("copies a slice", () => expectChange(collections, `fn rest(v: &[u8]) -> Vec<u8> { «&→»v[1..]«→.to_vec()» }`));

  test("leaves a single value alone", () => expectNoProposal(collections, `let v: Vec<u8> = 1;`));
});

describe("iteration", () => {
  test("starts an iterator", () =>
    expectChange(iteration, `fn total(v: Vec<u8>) -> u8 { v«→.iter()».sum() }`, {
      others: ["Iterate over `v` with `.into_iter()`"],
    }));

  test("copies items on a line of their own", () =>
    expectChange(
      iteration,
      `fn small(v: &[u8]) -> Vec<u8> {
    v.iter()
        .filter(|n| **n < 5)
        «→.copied()
        ».collect()
}`,
    ));

  test("loops over characters", () => expectChange(iteration, `fn spell(s: String) { for _ in s«→.chars()» {} }`));

  test("numbers the items", () =>
    expectChange(iteration, `fn list(v: Vec<u8>) { for (_i, _n) in «&→»v«→.iter().enumerate()» {} }`));

  test("yields values where the signature promises them", () =>
    expectChange(iteration, `fn each(v: &[u8]) -> impl Iterator<Item = u8> + '_ { v.iter()«→.copied()» }`));

  test("casts the items of a sum", () =>
    expectChange(iteration, `fn total(v: &[i32]) -> f64 { v.iter()«→.map(|&n| n as f64)».sum() }`));

  test("joins numbers as text", () =>
    expectChange(
      iteration,
      `fn list(v: Vec<u8>) -> String { v«→.iter().map(ToString::to_string).collect::<Vec<_>>()».join(",") }`,
    ));

  test("leaves an unknown method alone", () => expectNoProposal(iteration, `vec![1].shuffle();`));
});

describe("receiver type", () => {
  test("makes a String of a literal that grows", () =>
    expectChange(receiverType, `let mut s = "a"«→.to_string()»; s.push('b');`));

  test("reaches into a RefCell", () =>
    expectChange(
      receiverType,
      `fn add(list: std::rc::Rc<std::cell::RefCell<Vec<u8>>>) { list«→.borrow_mut()».push(1); }`,
    ));

  test("leaves a parameter alone", () => expectNoProposal(receiverType, `fn add(s: &str) { s.push('b'); }`));
});

describe("casts", () => {
  test("converts to a String", () => expectChange(casts, `fn text(n: u8) -> String { n« as String→.to_string()» }`));

  test("prints an enum's number", () =>
    expectChange(casts, `enum Mask { Low = 1 } fn main() { println!("{:b}", Mask::Low«→ as i32»); }`));

  test("leaves an impossible cast alone", () => expectNoProposal(casts, `let v = 1 as Vec<u8>;`));
});

describe("string index", () => {
  test("takes the character", () =>
    expectChange(stringIndex, `let word = "é"; println!("{:?}", word«[0]→.chars().nth(0)»);`, {
      others: ["Take the byte with `.as_bytes()`", "Take the character, and panic if there is none"],
    }));

  test("has nothing for a write", () => expectNoProposal(stringIndex, `let mut word = String::new(); word[0] = 'a';`));
});

test("reads through a raw pointer where that is allowed already", () =>
  expectChange(references, `fn read(p: *const u8) -> u8 { unsafe { «→*»p } }`));
