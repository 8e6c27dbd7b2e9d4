import type { Programs } from "./program";

export default {
  "use-after-move": [
    `fn f(name: String) { drop(name); drop(name); }`,
    `fn f(name: String) { for _ in 0..2 { drop(name); } }`,
    `fn f(names: Vec<u8>) { for _ in names {} drop(names); }`,
    `fn f(name: String) { let job = move || name.len(); drop(name); }`,
    `fn f(name: Option<String>) { if let Some(inner) = name {} drop(name); }`,
  ],
  "move-out": [`fn f(name: &String) -> String { *name }`, `fn f(names: Vec<String>) -> String { names[0] }`],
  "closure-exceeds-bound": [
    `fn run(_: impl Fn()) {} fn f(name: String) { run(|| drop(name)); }`,
    {
      source: `fn run(_: impl Fn()) {} fn f(mut count: u8) { run(|| count += 1); }`,
      differs: { declaredAt: "1.63 does not point at the declaration.", closureAt: "Nor at the closure." },
    },
  ],
} satisfies Programs;
