import type { Programs } from "./program";

export default {
  "stray-exit": `fn f() { break; }`,
  "missing-label": `fn f() { loop { break 'rows; } }`,
  "function-captures": `fn f(n: u8) { fn inner() -> u8 { n } }`,
  uninitialized: {
    source: `fn f(ready: bool) -> u8 { let total; if ready { total = 1; } total }`,
    differs: { declaredAt: "1.63 does not point at the declaration.", paths: "Nor at the branches." },
  },
} satisfies Programs;
