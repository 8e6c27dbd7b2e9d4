import type { Programs } from "./program";

const NO_DEFINITION = "1.63 does not point at the definition.";

export default {
  "unmet-bound": [
    {
      source: `trait Pet {} impl<T: Pet> Pet for Vec<T> {} struct Cat; fn feed(_: impl Pet) {} fn f() { feed(vec![Cat]); }`,
      differs: { typeAt: NO_DEFINITION, causeAt: "1.63 puts the error itself at the call." },
    },
    `struct Cache(std::rc::Rc<u8>); fn send(_: impl Send) {} fn f(cache: Cache) { send(cache); }`,
    `struct Fault; fn f(read: Result<u8, bool>) -> Result<u8, Fault> { Ok(read?) }`,
    `struct Dot; fn f(mut seen: std::collections::HashSet<Dot>) { seen.insert(Dot); }`,
    {
      source: `struct Dot; fn f() { println!("{}", Dot); }`,
      differs: { typeAt: NO_DEFINITION, placeholderAt: "1.63 does not point at the `{}`." },
    },
  ],
  "misplaced-question-mark": [`fn f(n: Option<u8>) { n?; }`, `fn f(n: Result<u8, ()>) -> Option<u8> { Some(n?) }`],
  "missing-trait-items": `struct Ones; impl Iterator for Ones {}`,
  "wrong-signature": [
    `trait Shape { fn area(&self) -> f64; } impl Shape for () { fn area(&self) -> f32 { 1.0 } }`,
    `struct Log; impl Drop for Log { fn drop() {} }`,
  ],
  "trait-as-type": `fn f() -> dyn ToString { 1 }`,
  "not-dyn-compatible": `fn f(_: &dyn Clone) {}`,
} satisfies Programs;
