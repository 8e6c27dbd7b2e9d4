import type { Programs } from "./program";

export default {
  "not-a-slice": `fn f(pair: Option<[u8; 2]>) { let [a, b] = pair; }`,
  "refutable-pattern": `fn f(slot: Option<u8>) { let Some(n) = slot; }`,
  "missing-arms": `fn f(slot: Option<u8>) { match slot { None => {} } }`,
  "empty-range": `fn f(n: u8) { if let 9..=1 = n {} }`,
  "pattern-length": [
    `fn f(slot: Option<u8>) { if let Some(a, b) = slot {} }`,
    `fn f(all: [u8; 3]) { let [a, b] = all; }`,
  ],
  "unmatchable-value": [
    `static LIMIT: u8 = 1; fn f(n: u8) { match n { LIMIT => {} } }`,
    `fn f(word: &str) { if let "a"..="z" = word {} }`,
  ],
  "repeated-name": `fn f(n: u8, n: u8) {}`,
  "uneven-alternatives": `fn f(slot: Option<u8>) { match slot { Some(n) | None => {} } }`,
} satisfies Programs;
