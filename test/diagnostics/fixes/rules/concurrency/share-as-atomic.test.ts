import { test } from "vitest";
import { shareAsAtomic } from "../../../../../diagnostics/src/fixes/rules/concurrency/share-as-atomic";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { PARALLEL } from "./stand-ins";

test("counts in an atomic of the written type", () =>
  expectChange(
    shareAsAtomic,
    `«→use std::sync::atomic::{AtomicU64, Ordering};

»${PARALLEL}fn f(all: Par) -> u64 {
    let «mut →»seen: «u64→AtomicU64» = «→AtomicU64::new(»0«→)»;
    all.par_iter().for_each(|_| «seen += 1→{ seen.fetch_add(1, Ordering::SeqCst); }»);
    seen«→.load(Ordering::SeqCst)»
}`,
  ));

test("leaves a number that a thread tests and then changes", () =>
  expectNoProposal(
    shareAsAtomic,
    `${PARALLEL}fn f(all: Par) -> u8 { let mut left = 3; all.par_iter().for_each(|_| if left > 0 { left -= 1 }); left }`,
  ));
