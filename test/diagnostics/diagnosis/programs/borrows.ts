import type { Programs } from "./program";

export default {
  "borrow-conflict": [
    `fn f(mut count: u8) { let seen = &count; count = 2; drop(seen); }`,
    `fn f(mut count: u8) { let (a, b) = (&mut count, &mut count); }`,
    {
      source: `fn f(name: String) { let view = &name; drop(name); drop(view); }`,
      differs: { declaredAt: "1.63 does not point at the declaration." },
    },
    {
      source: `fn f(mut count: u8) { let mut all = vec![]; loop { all.push(&mut count); } }`,
      differs: { laterUse: "1.63 does not point at a use in the same statement." },
    },
  ],
  "not-mutable": [`fn f() { let count = 0; count = 1; }`, `fn f(pair: (u8, u8)) { pair.0 = 1; }`],
  "change-through-shared": [`fn f(count: &u8) { *count = 1; }`, `fn f(count: std::rc::Rc<u8>) { *count = 1; }`],
  "changed-in-guard": `fn f(mut slot: Option<u8>) { match slot { None => {} Some(_) if { slot = None; false } => {} _ => {} } }`,
  "unaligned-borrow": `#[repr(packed)] struct Header(u8, u32); fn f(header: Header) { let size = &header.1; }`,
} satisfies Programs;
