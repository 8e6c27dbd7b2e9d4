import { describe, test } from "vitest";
import { asynchrony } from "../../diagnostics/src/fixes/rules/items/asynchrony";
import { attributeForms } from "../../diagnostics/src/fixes/rules/items/attribute-forms";
import { bodilessPatterns } from "../../diagnostics/src/fixes/rules/items/bodiless-patterns";
import { constants } from "../../diagnostics/src/fixes/rules/items/constants";
import { docComments } from "../../diagnostics/src/fixes/rules/items/doc-comments";
import { dropBounds } from "../../diagnostics/src/fixes/rules/items/drop-bounds";
import { foreignImpl } from "../../diagnostics/src/fixes/rules/items/foreign-impl";
import { genericArguments } from "../../diagnostics/src/fixes/rules/items/generic-arguments";
import { genericParameters } from "../../diagnostics/src/fixes/rules/items/generic-parameters";
import { impossibleCopy } from "../../diagnostics/src/fixes/rules/items/impossible-copy";
import { misplacedAttribute } from "../../diagnostics/src/fixes/rules/items/misplaced-attribute";
import { misplacedImplTrait } from "../../diagnostics/src/fixes/rules/items/misplaced-impl-trait";
import { missingSemicolon } from "../../diagnostics/src/fixes/rules/items/missing-semicolon";
import { needlessWords } from "../../diagnostics/src/fixes/rules/items/needless-words";
import { receivers } from "../../diagnostics/src/fixes/rules/items/receivers";
import { strayMember } from "../../diagnostics/src/fixes/rules/items/stray-member";
import { structLiteral } from "../../diagnostics/src/fixes/rules/items/struct-literal";
import { unterminated } from "../../diagnostics/src/fixes/rules/items/unterminated";
import { expectChange, expectNoProposal } from "./marked-change";

describe("generic arguments", () => {
  test("passes a parameter on", () =>
    expectChange(genericArguments, `struct Cell<T>(T); struct Grid«→<T>»(Vec<Cell«→<T>»>);`));

  test("lets a body infer it", () => expectChange(genericArguments, `let _: Vec«→<_>» = vec![1];`));

  test("leaves surplus arguments to the compiler", () => expectNoProposal(genericArguments, `let _: Vec<u8, u8, u8>;`));
});

describe("generic parameters", () => {
  test("moves a parameter to its method", () =>
    expectChange(
      genericParameters,
      `struct Maker; impl«<T: Default>→» Maker { fn make«→<T: Default>»() -> T { T::default() } }`,
    ));

  test("removes an unused one", () => expectChange(genericParameters, `struct Pair<A«, B→»>(A, A);`));

  test("uses the impl's parameter", () =>
    expectChange(genericParameters, `struct Pile<T>(T); impl<T> Pile<T> { fn put«<T>→»(&self, _: T) {} }`, {
      others: ["Rename the inner `T` to `U`"],
    }));

  test("cannot move one that an associated type uses", () =>
    expectNoProposal(
      genericParameters,
      `struct Maker; impl<T> Iterator for Maker { type Item = T; fn next(&mut self) -> Option<T> { None } }`,
    ));
});

describe("constants", () => {
  test("makes the function const", () =>
    expectChange(constants, `const N: u8 = two(); pub «→const »fn two() -> u8 { 2 }`));

  test("makes a length constant", () =>
    expectChange(constants, `let _ = (); «let→const» size«→: usize» = 3; let _ = [0; size];`, {
      others: ["Use a `Vec`, whose length can vary"],
    }));

  test("keeps text as a literal", () =>
    expectChange(constants, `const NAME: «String→&str» = «String::from(→»"ferris"«)→»;`));

  test("cannot change the standard library", () =>
    expectNoProposal(constants, `const ARGS: std::env::Args = std::env::args();`));
});

describe("asynchrony", () => {
  test("makes the function async and awaits its calls", () =>
    expectChange(
      asynchrony,
      `async fn get() {} «→async »fn load() { get().await } async fn run() { load()«→.await»; }`,
    ));

  test("boxes recursion", () =>
    expectChange(asynchrony, `async fn down(n: u8) { if n > 0 { «→Box::pin(»down(n - 1)«→)».await } }`));

  test("cannot give main a runtime", () => expectNoProposal(asynchrony, `async fn get() {} fn main() { get().await }`));
});

describe("impossible copy", () => {
  test("keeps Clone", () => expectChange(impossibleCopy, `#[derive(Clone«, Copy→»)] struct Name(String);`));

  test("leaves an impl that a macro writes", () =>
    expectNoProposal(
      impossibleCopy,
      `struct Name(String); macro_rules! copy { () => { impl Copy for Name {} } } copy!();`,
    ));
});

describe("foreign impl", () => {
  test("adds an extension trait", () =>
    expectChange(
      foreignImpl,
      `impl «→StringExt for »String {
    «pub →»fn shout(&self) -> String { self.to_uppercase() }
}«→

pub trait StringExt {
    fn shout(&self) -> String;
}»`,
    ));

  test("leaves constants alone", () => expectNoProposal(foreignImpl, `impl String { const N: u8 = 1; }`));
});

describe("stray member", () => {
  test("moves a method to the type's own impl", () =>
    expectChange(
      strayMember,
      `struct Log;
impl Drop for Log {
    fn drop(&mut self) {}«→
}

impl Log {»
    /// Writes it out.
    fn flush(&self) {}
}`,
    ));

  test("takes it for a misspelling when an item is missing", () =>
    expectNoProposal(strayMember, `struct Log; impl Drop for Log { fn dorp(&mut self) {} }`));
});

describe("drop bounds", () => {
  test("puts the bounds on the type", () =>
    expectChange(
      dropBounds,
      `struct Guard<T«→: Clone»>(T); impl<T: Clone> Drop for Guard<T> { fn drop(&mut self) {} }`,
      { others: ["Implement `Drop` for every `Guard`"] },
    ));

  test("leaves a foreign type alone", () =>
    expectNoProposal(dropBounds, `impl Drop for &u8 { fn drop(&mut self) {} }`));
});

describe("bodiless patterns", () => {
  test("drops the pattern", () => expectChange(bodilessPatterns, `trait Plot { fn at(«(x, y)→_»: (u8, u8)); }`));

  test("leaves a signature that a macro writes", () =>
    expectNoProposal(
      bodilessPatterns,
      `trait Plot { } macro_rules! t { () => { trait At { fn at((x, y): (u8, u8)); } } } t!();`,
    ));
});

describe("receivers", () => {
  test("takes a box to consume a trait object", () =>
    expectChange(receivers, `trait Job { fn run(self«→: Box<Self>»); } fn run(job: Box<dyn Job>) { job.run() }`));

  test("takes a reference for an impossible receiver", () =>
    expectChange(receivers, `struct Dot; impl Dot { fn draw(«self: u8→&self») {} }`, { others: ["Take `&mut self`"] }));

  test("leaves a method of another crate", () =>
    expectNoProposal(
      receivers,
      `fn use_up(items: Box<dyn IntoIterator<Item = u8, IntoIter = std::vec::IntoIter<u8>>>) { (*items).into_iter(); }`,
    ));
});

describe("misplaced impl trait", () => {
  test("infers a variable's type", () => expectChange(misplacedImplTrait, `let _f«: impl Fn()→» = || ();`));

  test("makes a field's type a parameter", () =>
    expectChange(misplacedImplTrait, `struct Button«→<T: Fn()>» { click: «impl Fn()→T» }`));

  test("leaves a constant alone", () => expectNoProposal(misplacedImplTrait, `const N: impl Copy = 1;`));
});

describe("attribute forms", () => {
  test("unquotes a derive", () => expectChange(attributeForms, `#[derive(Debug, «"Clone"→Clone»)] struct Dot;`));

  test("writes a list for a value", () => expectChange(attributeForms, `#[repr« = "C"→(C)»] struct Dot;`));

  test("cannot tell what is meant", () => expectNoProposal(attributeForms, `#[inline(sometimes)] fn f() {}`));
});

describe("misplaced attribute", () => {
  test("moves a derive from the impl to its type", () =>
    expectChange(
      misplacedAttribute,
      `«→#[derive(Debug)]
»struct Dot;
«#[derive(Debug)]
→»impl Dot {}`,
    ));

  test("gives discriminants a type", () =>
    expectChange(
      misplacedAttribute,
      `«→#[repr(isize)]
»enum Code { Ok = 0, Other(u8) = 1 }`,
    ));

  test("leaves an enum that a macro writes", () =>
    expectNoProposal(misplacedAttribute, `macro_rules! e { () => { enum Code { Ok = 0, Other(u8) = 1 } } } e!();`));
});

describe("needless words", () => {
  test("removes pub from a trait's method", () =>
    expectChange(needlessWords, `struct Log; impl Drop for Log { «pub →»fn drop(&mut self) {} }`));

  test("keeps an impl that has members", () =>
    expectNoProposal(needlessWords, `struct Dot; impl Sized for Dot { fn size() {} }`));
});

describe("doc comments", () => {
  test("makes every line a plain comment", () =>
    expectChange(
      docComments,
      `fn main() {
    //«/→» one
    //«/→» two
}`,
    ));

  test("leaves other errors without a code", () => expectNoProposal(docComments, `let n = ;`));
});

describe("unterminated", () => {
  test("closes the string that is open, not the last one", () =>
    expectChange(
      unterminated,
      `fn main() {
    println!("one«→"»);
    println!("two");
}`,
    ));

  test("closes a comment", () =>
    expectChange(
      unterminated,
      `/* a note«→ */»
fn main() {}`,
    ));
});

describe("missing semicolon", () => {
  test("ends the statement", () => expectChange(missingSemicolon, `let n = 1«→;» drop(n);`));

  test("leaves other syntax errors", () => expectNoProposal(missingSemicolon, `let n = (1 2);`));
});

describe("struct literal", () => {
  test("names the fields", () =>
    expectChange(structLiteral, `struct Dot { x: u8, y: u8 } fn dot(y: u8) -> Dot { Dot«(→ { x: »1, y«)→ }» }`));

  test("needs a value for each field", () =>
    expectNoProposal(structLiteral, `struct Dot { x: u8, y: u8 } fn dot() -> Dot { Dot(1) }`));
});

test("names the fields of a variant that is built like a tuple", () =>
  expectChange(structLiteral, `enum Step { To { x: u8, y: u8 } } fn main() { Step::To«(1, 2)→ { x: 1, y: 2 }»; }`));

test("separates the rules of a macro", () =>
  expectChange(missingSemicolon, `macro_rules! count { () => { 0 }«→;» ($x:expr) => { 1 } }`));

test("makes a constant list a slice", () => expectChange(constants, `const SIZES: «Vec<u8>→&[u8]» = «vec!→&»[1, 2];`));
