import { describe, expect, test } from "vitest";
import { judged } from "./judged";

const inMain = (body: string) => (/\bfn (main|f)\b/.test(body) ? body : `fn main() { ${body} }`);

/** For each doubt, edits that raise it beside ones that look alike and are sound. */
const CASES: Record<string, [edit: string, expected: string][]> = {
  "another name": [
    [`let count = 1; drop(«cuont→count»);`, "sound"],
    [`let count = 1; drop((«cuont→count», cuont));`, "`cuont` is written 2 times"],
    [`let min = 1; drop(«mon→min»);`, "`min` may not be what `mon` was meant to be"],
    [`let v = vec![1]; for _ in v.«into_iter→iter»() {} drop(v);`, "sound"],
  ],
  "dropped code": [
    [`fn f(a: u8) { f(a«, a→»); }`, "`a` is no longer passed"],
    [`let n: u8 = 1u8«.len()→»;`, "`len` is dropped"],
    [`let n: u8 = «Some(→»1«)→»;`, "sound"],
    [`let n = 7; let _ = n / «2.0→2»;`, "the division drops its fraction"],
    [`let _: f64 = «2→2.0»;`, "sound"],
  ],
  "another type": [
    [`fn f(n: u8) -> «f64→u8» { n }`, "the written type `f64` may be right"],
    [`fn f(n: u64) -> «u8→u64» { n }`, "sound"],
    [`fn f(s: String) -> «&str→String» { s }`, "sound"],
  ],
  "a lost write": [
    [`let a = vec![1]; let b = a«→.clone()»; drop((a, b));`, "sound"],
    [`let a = vec![1]; let mut b = a«→.clone()»; b.push(2); drop(a);`, "a change reaches the copy"],
    [`let mut a = vec![1]; let b = a«→.clone()»; a.push(2); drop(b);`, "does not see the later change"],
    [
      `fn add(mut v: Vec<u8>) { v.push(1); } fn f(v: Vec<u8>) { add(v«→.clone()»); drop(v); }`,
      "a change reaches the copy",
    ],
    [
      `fn add(mut v: Vec<u8>) -> Vec<u8> { v.push(1); v } fn f(v: Vec<u8>) { let w = add(v«→.clone()»); drop((v, w)); }`,
      "sound",
    ],
    [`let mut v = vec![1]; let first = «&→»v[0]; v.push(2); print!("{first}");`, "sound"],
    [`let mut v = vec![1]; let first = «&→»v[0]; v[0] = 2; print!("{first}");`, "does not see the later change"],
    [`let a = std::cell::Cell::new(1); let b = a«→.clone()»; drop((a, b));`, "cells of its own"],
    [`let a = std::rc::Rc::new(std::cell::Cell::new(1)); let b = a«→.clone()»; b.set(2); drop(a);`, "sound"],
  ],
  "a captured copy": [
    [`let mut n = 0; std::thread::spawn(«→move »|| n += 1); print!("{n}");`, "the closure changes its own copy"],
    [`let n = 0; std::thread::spawn(«→move »|| print!("{n}")); print!("{n}");`, "sound"],
  ],
  "a mutable copy": [
    [`fn f(«→mut »v: Vec<u8>) { v.push(1); }`, "`v` is a copy"],
    [`fn f(«→mut »v: Vec<u8>) -> usize { v.push(1); v.len() }`, "sound"],
    [`let all = [(1, 2)]; let «→mut »one = all[0]; one.0 = 3; print!("{one:?} {all:?}");`, "`one` is a copy"],
  ],
  "joined values": [
    [
      `fn top(«mut →»v: «→&mut »Vec<u8>) -> u8 { v.sort(); v[0] } fn f(mut v: Vec<u8>) { top(«→&mut »v); drop(v); }`,
      "then reach the original",
    ],
    [`fn add(«mut →»v: «→&mut »Vec<u8>) { v.push(1); } fn f(mut v: Vec<u8>) { add(«→&mut »v); drop(v); }`, "sound"],
  ],
  "an extra owner": [
    [
      `let (tx, rx) = std::sync::mpsc::channel(); for n in 0..2 { «→let tx = tx.clone(); »std::thread::spawn(move || tx.send(n)); } for _ in rx {}`,
      "waits for ever",
    ],
    [
      `let (tx, rx) = std::sync::mpsc::channel(); for n in 0..2 { «→let tx = tx.clone(); »std::thread::spawn(move || tx.send(n)); } drop(tx); for _ in rx {}`,
      "sound",
    ],
  ],
  "a held guard": [
    [
      `let c = std::cell::RefCell::new(vec![1]); for n in c.borrow().iter() { c.«borrow→borrow_mut»().push(*n); }`,
      "panics or hangs",
    ],
    [`let c = std::cell::RefCell::new(vec![1]); let n = c.borrow()[0]; c.«borrow→borrow_mut»().push(n);`, "sound"],
  ],
  "a conversion": [
    [`fn f(n: u64) -> u8 { n«→ as u8» }`, "does not fit in `u8`"],
    [`fn f(n: i32) -> u64 { n«→ as u64» }`, "does not fit in `u64`"],
    [`fn f(n: u32) -> usize { n«→ as usize» }`, "sound"],
    [`fn f() -> u8 { let n: u64 = 200; n«→ as u8» }`, "sound"],
    [`fn f(v: &[u8]) -> f64 { v.len()«→ as f64» }`, "sound"],
    [`fn f(a: u32, b: u32) -> f64 { «→f64::from(»a / b«→)» }`, "has already lost its fraction"],
    [`fn f(a: u32, b: u32) -> u64 { «→u64::from(»a * b«→)» }`, "can overflow before it is converted"],
    [`fn f(c: char) -> u32 { c«→ as u32» }`, "the character's code"],
  ],
  "a derive": [
    [`«→#[derive(PartialEq)] »struct P(u8, u8); fn f(a: P, b: P) -> bool { a == b }`, "sound"],
    [
      `#[derive(PartialEq«→, PartialOrd»)] struct P { a: u8, b: u8 } fn f(a: P, b: P) -> bool { a < b }`,
      "ordered by its fields",
    ],
  ],
  "a new variable": [
    [`let n = 1; if n > 0 { «→let »n = 2; drop(n); } drop(n);`, "the outer `n` keeps its old value"],
    [`let n = 1; «→let »n = n + 1; drop(n);`, "sound"],
  ],
  "the order of arguments": [
    [`fn f(a: u8, b: &str, c: &str) { f(«"x"→1», «1→"x"», "y"); }`, "each other's places"],
    [`fn f(a: u8, b: &str) { f(«"x"→1», «1→"x"»); }`, "sound"],
  ],
  "a pattern by position": [[`let (a, b«→, _») = (1, 2, 3);`, "may then name another part"]],
  "an unused neighbour": [
    [`struct S { n: u8 } impl S { fn f(&mut self, to: u8) { self.n = «→self.»n; } }`, "`to` is never used"],
  ],
  "inactive code": [
    [
      `#![deny(unused_mut)] fn f() { let «mut →»v = vec![1]; #[cfg(windows)] v.push(2); drop(v); }`,
      "code under `#[cfg(windows)]` uses `v`",
    ],
    [`#![deny(unused_mut)] fn f() { let «mut →»v = vec![1]; #[cfg(windows)] print!(""); drop(v); }`, "sound"],
  ],
};

describe.each(Object.entries(CASES))("%s", (_, cases) => {
  test.concurrent.each(cases)("%s", async (edit, expected) => {
    expect(await judged(inMain(edit))).toContain(expected);
  });
});

test("a module that another crate of the package declares would be compiled twice", async () => {
  const program = `«→mod counts; »fn main() { counts::bump(); }`;
  const files = { "counts.rs": "pub fn bump() {}" };
  expect(await judged(program, files)).toBe("sound");
  expect(await judged(program, { ...files, "lib.rs": "pub mod counts;" })).toContain("compiled twice");
});

test("a file that is a module only under some `cfg` is inactive code too", async () => {
  const program = `#[cfg(windows)] mod win;\nfn size(s: «→&»String) -> usize { s.len() }\nfn main() { let s = String::new(); size(«→&»s); drop(s); }`;
  expect(await judged(program, { "win.rs": "fn run(s: String) { crate::size(s); }" })).toContain("#[cfg(windows)]");
});

test("unwrapping a lock that the edit itself takes is no dodge", async () => {
  const push = (call: string) => `pub fn add(list: &std::sync::Mutex<Vec<u8>>) { list${call}.push(1); }`;
  expect(await judged(push("«→.lock().unwrap()»"))).toBe("sound");
  expect(await judged(push("«→.try_lock().unwrap()»"))).toBe("scaffold");
});
