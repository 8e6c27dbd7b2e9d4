import type { Programs } from "./program";

export default {
  "dropped-while-borrowed": [
    {
      source: `fn f() { let view; { let count = 1; view = &count; } drop(view); }`,
      differs: { declaredAt: "1.63 does not point at the declaration." },
    },
    `fn f() { let view = String::new().as_str(); drop(view); }`,
  ],
  "held-across-yield": `#![cfg_attr(version("1.75"), feature(coroutines))] #![cfg_attr(not(version("1.75")), feature(generators))] #![feature(cfg_version, stmt_expr_attributes)]
fn f() { let job = #[cfg_attr(version("1.75"), coroutine)] || { let count = 1; let view = &count; yield; drop(view); }; }`,
  "returns-local": `fn f() -> Option<&'static u8> { let count = 1; Some(&count) }`,
  "closure-outlives": `fn f(step: u8) -> impl Fn() -> u8 { || step }`,
  "lifetime-too-short": [
    `fn f<'a, 'b>(left: &'a u8, right: &'b u8) -> &'a u8 { right }`,
    `fn f(all: &mut Vec<&u8>, item: &u8) { all.push(item); }`,
    `fn f(name: &str) { std::thread::spawn(move || name.len()); }`,
  ],
  "capture-escapes": `fn f(mut count: u8) { let mut get = || &mut count; }`,
  "parameter-too-short": `fn f<'a>(left: &'a u8, right: &u8) -> &'a u8 { right }`,
  "type-too-short": `fn f<T: Send>(item: T) -> Box<dyn Send> { Box::new(item) }`,
  "not-general-enough": `fn run(_: impl Fn(&u8)) {} fn f() { let job = |_| (); run(job); }`,
  "hidden-lifetime": {
    source: `fn f<'a>(all: &'a [u8]) -> impl Iterator<Item = u8> { all.iter().copied() }`,
    differs: { resultAt: "1.63 does not point at the return type." },
  },
  "misdeclared-lifetime": [`struct Count<'a>(u8);`, `fn f<'_>() {}`],
  "missing-lifetime": [
    `struct View(&u8);`,
    `struct Pair<'a, 'b, T: ?Sized + 'a + 'b>(&'a T, &'b T); type Both<'a, 'b> = Pair<'a, 'b, dyn Send>;`,
  ],
  "unrelated-lifetimes": `trait Within<'a>: 'a {} impl<'a, 'b> Within<'a> for &'b u8 {}`,
  "lifetimes-unlike-trait": `trait Named { fn name(&self) -> &'static str; } impl Named for u8 { fn name(&self) -> &str { "" } }`,
} satisfies Programs;
