import { describe, test } from "vitest";
import { annotations } from "../../diagnostics/src/fixes/rules/types/annotations";
import { closureSignature } from "../../diagnostics/src/fixes/rules/types/closure-signature";
import { writtenType } from "../../diagnostics/src/fixes/rules/types/declared-type";
import { dereference } from "../../diagnostics/src/fixes/rules/types/dereference";
import { missingOk } from "../../diagnostics/src/fixes/rules/types/missing-ok";
import { questionMark } from "../../diagnostics/src/fixes/rules/types/question-mark";
import { recursiveType } from "../../diagnostics/src/fixes/rules/types/recursive-type";
import { returnType } from "../../diagnostics/src/fixes/rules/types/return-type";
import { semicolons } from "../../diagnostics/src/fixes/rules/types/semicolons";
import { shadowing } from "../../diagnostics/src/fixes/rules/types/shadowing";
import { traitObjects } from "../../diagnostics/src/fixes/rules/types/trait-objects";
import { tupleLength } from "../../diagnostics/src/fixes/rules/types/tuple-length";
import { unsized } from "../../diagnostics/src/fixes/rules/types/unsized";
import { expectChange, expectNoProposal } from "./marked-change";

describe("missing ok", () => {
  test("ends the function on a line of its own", () =>
    expectChange(
      missingOk,
      `fn greet() -> Result<(), String> {
	println!("hi")«→;
	Ok(())»
}`,
    ));

  test("does not make up a value", () =>
    expectNoProposal(missingOk, `fn count() -> Result<u8, String> { println!("hi"); }`));
});

describe("question mark", () => {
  test("opens a Result where it is made", () =>
    expectChange(
      questionMark,
      `fn size(p: &str) -> std::io::Result<usize> { let text = std::fs::read_to_string(p)«→?»; Ok(text.len()) }`,
      { others: ["Add `?` to `text`"] },
    ));

  test("lets main return the error", () =>
    expectChange(
      questionMark,
      `fn main() «→-> Result<(), Box<dyn std::error::Error>> »{ let _n: u8 = "4".parse()«→?»; «→Ok(()) »}`,
    ));

  test("awaits a future", () =>
    expectChange(questionMark, `async fn one() -> u8 { 1 } async fn two() -> u8 { one()«→.await» + 1 }`));

  test("removes it from a value that cannot fail", () =>
    expectChange(questionMark, `fn size(s: &str) -> Option<usize> { Some(s.len()«?→») }`));

  test("cannot pass None out of a function that returns a number", () =>
    expectNoProposal(questionMark, `fn first(v: Option<u8>) -> u8 { v }`));
});

describe("semicolons", () => {
  test("removes the one in each branch", () =>
    expectChange(semicolons, `fn sign(n: i8) -> i8 { if n < 0 { -1«;→» } else { 1«;→» } }`));

  test("returns early", () =>
    expectChange(semicolons, `fn fact(n: u8) -> u8 { if n < 2 { «→return »1«→;» } n * fact(n - 1) }`));

  test("leaves a wrong value alone", () => expectNoProposal(semicolons, `fn one() -> u8 { true }`));
});

describe("return type", () => {
  test("adds a missing one", () => expectChange(returnType, `fn twice(n: u8)«→ -> u8» { n * 2 }`));

  test("changes it in the trait too", () =>
    expectChange(
      returnType,
      `trait Named { fn name(&self) -> «u8→bool»; } impl Named for () { fn name(&self) -> «u8→bool» { true } }`,
    ));

  test("leaves main alone", () => expectNoProposal(returnType, `fn main() { 1 }`));
});

describe("declared type", () => {
  test("takes a reference where one is passed", () =>
    expectChange(writtenType, `fn size(text: «→&»String) -> usize { text.len() } fn main() { size(&String::new()); }`));

  test("takes a reference where the pattern opens one", () =>
    expectChange(writtenType, `fn first(&(a, _): «→&»(u8, u8)) -> u8 { a }`));

  test("lends to a callback", () =>
    expectChange(
      writtenType,
      `fn each<F: Fn(«→&»String)>(all: &[String], visit: F) { for one in all { visit(one) } }`,
    ));

  test("corrects a constant", () => expectChange(writtenType, `const NAME: «char→&str» = "ferris";`));

  test("does not hide an unhandled Option in the type", () =>
    expectNoProposal(writtenType, `let n: u8 = "a".bytes().next();`));
});

describe("shadowing", () => {
  test("declares a new variable", () => expectChange(shadowing, `let mut size = "big"; «→let »size = size.len();`));

  test("would lose an assignment in an inner block", () =>
    expectNoProposal(shadowing, `let mut size = "big"; if true { size = size.len(); }`));
});

describe("tuple length", () => {
  test("ignores the last part", () => expectChange(tupleLength, `let (_a, _b«→, _») = (1, 2, 3);`));

  test("cannot name more parts than there are", () => expectNoProposal(tupleLength, `let (a, b, c) = (1, 2);`));
});

describe("dereference", () => {
  test("removes a needless star", () =>
    expectChange(dereference, `fn next(n: u8) -> u8 { «*→»n + 1 }`, { others: ["Make `n` a reference"] }));

  test("prefers a reference when the star is written through", () =>
    expectChange(dereference, `let mut v = [1]; for mut n in «→&mut »v { *n += 1; }`, {
      others: ["Remove the `*` before `n`"],
    }));

  test("reads two stars as a power", () =>
    expectChange(dereference, `fn square(n: u32) -> u32 { 1 + n« ** →.pow(»2«→)» }`));

  test("implements Deref for a wrapper", () =>
    expectChange(
      dereference,
      `struct Meters<T>(T);«→

impl<T> std::ops::Deref for Meters<T> {
    type Target = T;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}»
fn main() {
    let _: u8 = *Meters(1);
}`,
    ));

  test("leaves a macro's body alone", () =>
    expectNoProposal(dereference, `macro_rules! star { ($e:expr) => { *$e } } star!(1);`));
});

describe("annotations", () => {
  test("collects characters into a String", () =>
    expectChange(annotations, `let _s = "ab".chars().rev().collect«→::<String>»();`, {
      others: ["Say that `collect` gives `Vec<_>`"],
    }));

  test("names the target of into", () =>
    expectChange(annotations, `fn add(total: u64, n: u8) -> u64 { total + «→u64::from(»n«.into()→)» }`, {
      others: ["Say that `into` gives `u64`"],
    }));

  test("does not guess what an empty list holds", () => expectNoProposal(annotations, `let v = Vec::new();`));
});

describe("recursive type", () => {
  test("boxes the field and the values for it", () =>
    expectChange(
      recursiveType,
      `enum Path { Step(u8, «→Box<»Path«→>»), End } fn main() { Path::Step(1, «→Box::new(»Path::Step(2, «→Box::new(»Path::End«→)»)«→)»); }`,
    ));

  test("leaves a field that is already behind a pointer", () =>
    expectChange(recursiveType, `struct Tree { left: Option<«→Box<»Tree«→>»>, rest: Vec<Tree> }`));

  test("leaves a type that a macro declares", () =>
    expectNoProposal(recursiveType, `macro_rules! node { () => { struct Node(Node); } } node!();`));
});

describe("trait objects", () => {
  test("boxes the branches of an impl Trait", () =>
    expectChange(
      traitObjects,
      `fn pick(n: bool) -> «impl →Box<dyn »ToString«→>» { if n { «→Box::new(»1«→)» } else { «→Box::new(»'a'«→)» } }`,
    ));

  test("holds different types by their common trait", () =>
    expectChange(
      traitObjects,
      `trait Pet {} struct Cat; struct Dog; impl Pet for Cat {} impl Pet for Dog {}
fn main() { let _pets«→: Vec<Box<dyn Pet>>» = vec![«→Box::new(»Cat«→)», «→Box::new(»Dog«→)»]; }`,
    ));

  test("prefers impl Trait for a bare trait", () =>
    expectChange(traitObjects, `fn make() -> «→impl »Fn() -> u8 { || 1 }`, {
      others: ["Return `Box<dyn Fn() -> u8>`"],
    }));

  test("needs a common trait", () =>
    expectNoProposal(traitObjects, `struct Cat; struct Dog; fn main() { let pets = vec![Cat, Dog]; }`));
});

describe("unsized", () => {
  test("borrows a str with the function's lifetime", () =>
    expectChange(unsized, `fn pick<'a>(a: &'a str, _b: &str) -> «→&'a »str { a }`));

  test("lends a parameter before it would own it", () =>
    expectChange(unsized, `fn size(v: «→&»[u8]) -> usize { v.len() }`, { others: ["Write `Vec<u8>` for `[u8]`"] }));

  test("borrows a slice of a list", () => expectChange(unsized, `fn head(v: &[u8]) { let _head = «→&»v[..1]; }`));

  test("boxes stored trait objects", () => expectChange(unsized, `struct Zoo { all: Vec<«→Box<»dyn ToString«→>»> }`));

  test("leaves other missing traits alone", () => expectNoProposal(unsized, `let _ = 1 + true;`));
});

describe("closure signature", () => {
  test("drops a wrong annotation", () => expectChange(closureSignature, `let _ = [1u8].iter().map(|n«: u8→»| n + 1);`));

  test("takes the arguments that it is given", () => expectChange(closureSignature, `let _ = Some(1).map(|«→_»| 2);`));

  test("lets a parameter take a closure", () =>
    expectChange(closureSignature, `fn run(f: «fn→impl Fn»() -> u8) { f(); } fn main() { let n = 1; run(|| n); }`));

  test("keeps a parameter that is used", () =>
    expectNoProposal(closureSignature, `let _ = Some(1).unwrap_or_else(|n: u8| n);`));
});
