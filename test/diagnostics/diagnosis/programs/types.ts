import type { Programs } from "./program";

const LEAVES_OUT = "Newer compilers write `_` for the parts that are equal.";
const LISTS_OTHERS = "Each release lists other implementors.";

export default {
  "type-mismatch": [
    `fn f() { let _: Vec<u8> = vec![1u8].pop(); }`,
    `fn pay(sum: u8) {} fn f() { pay(true); }`,
    `fn pay(sum: u8, now: bool) {} fn f() { pay(true, 1u8); }`,
    `fn f(n: u8) -> u8 { n + 1; }`,
    `fn f() -> u8 { return; }`,
  ],
  "wrong-operands": [
    {
      source: `fn f(a: u8, b: f32) { a + b; }`,
      differs: { implementors: LISTS_OTHERS, moreImplementors: LISTS_OTHERS },
    },
    `struct Dot; fn f(a: Dot, b: u8) { a - b; }`,
    `fn f(a: &mut u8) { a += 1; }`,
  ],
  "wrong-arguments": [
    {
      source: `fn pay(who: &str, sum: u8) {} fn f() { pay("me"); }`,
      differs: { missingIndex: "1.63 does not number the arguments." },
    },
    { source: `fn pay() {} fn f() { pay(true); }`, differs: { surplus: "1.63 does not give the type." } },
  ],
  "wrong-closure": [
    `fn f() { Some(1).map(|| 2); }`,
    { source: `fn f() { [1u8].iter().map(|n: u8| n); }`, differs: { expected: LEAVES_OUT, found: LEAVES_OUT } },
  ],
  "wrong-associated-type": `fn f(v: &[u8]) -> impl Iterator<Item = u8> + '_ { v.iter() }`,
  "unsupported-operation": [`fn f(n: u8) { *n; }`, `fn f(n: &mut bool) { !n; }`, `fn f<F>(job: F) { job(); }`],
  "invalid-cast": [`fn f(n: &u8) { n as u32; }`, `fn f(n: u32) { n as char; }`],
  "uninferred-type": `fn f() { let all = Vec::new(); }`,
  "recursive-type": `struct Tree { left: Tree }`,
  "missing-fields": `struct Dot { x: u8, y: u8 } fn f() { Dot {}; }`,
} satisfies Programs;
