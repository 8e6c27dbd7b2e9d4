import type { Programs } from "./program";

export default {
  "bodiless-pattern": `trait Plot { fn at((x, y): (u8, u8)); }`,
  "borrowed-constant": `use std::sync::atomic::AtomicU8; const HITS: AtomicU8 = AtomicU8::new(0); const ALL: &AtomicU8 = &HITS;`,
  "forbidden-word": `struct Log; impl Drop for Log { pub fn drop(&mut self) {} }`,
  "foreign-impl": `impl String {}`,
  "impossible-copy": `#[derive(Clone, Copy)] struct Name(String);`,
  "invalid-receiver": `struct Dot; impl Dot { fn draw(self: u8) {} }`,
  "malformed-attribute": `#[derive("Clone")] struct Dot;`,
  "misplaced-attribute": `#[derive(Debug)] fn f() {}`,
  "misplaced-impl-trait": `struct Button { click: impl Fn() }`,
  "missing-repr": `#![feature(arbitrary_enum_discriminant)] enum Code { Ok = 0, Other(u8) = 1 }`,
  "not-constant": `fn two() -> u8 { 2 } const N: u8 = two();`,
  "partial-drop": `struct Guard<T>(T); impl Drop for Guard<u8> { fn drop(&mut self) {} }`,
  "stray-doc-comment": `fn f() { /** Nothing follows. */ }`,
  "unexpected-token": `fn wait(seconds:) {}`,
  "unsized-receiver": `trait Job { fn run(self); } fn f(job: Box<dyn Job>) { job.run() }`,
  unterminated: `fn f() { "open; }`,
  "unused-parameter": `struct Pair<A, B>(A);`,
  "wrong-generic-arguments": [`fn f(_: Result<u8>) {}`, `fn f(_: Vec) {}`],
} satisfies Programs;
