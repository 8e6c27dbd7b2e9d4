import { test } from "vitest";
import { shareWithLock } from "../../../../../diagnostics/src/fixes/rules/concurrency/share-with-lock";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { PARALLEL } from "./stand-ins";

test("shares a list, and does the work outside the lock", () =>
  expectChange(
    shareWithLock,
    `«→use std::sync::{Arc, Mutex};

»fn work(n: u8) -> u8 { n }
fn total() -> u8 {
    let «mut →»all = «→Arc::new(Mutex::new(»Vec::new()«→))»;
    for n in 0..3 {
        «→let all = Arc::clone(&all);
        »std::thread::spawn(move || {
            «→let value = work(n);
            »all«→.lock().unwrap()».push(«work(n)→value»);
        }).join().unwrap();
    }
    «→let all = Arc::into_inner(all).unwrap().into_inner().unwrap();
    »all.iter().sum()
}`,
  ));

test("tests and changes a value under one turn of the lock", () =>
  expectChange(
    shareWithLock,
    `${PARALLEL}use std::sync::Mutex;
fn f(all: Par) {
    let «mut →»best = «→Mutex::new(»0«→)»;
    all.par_iter().for_each(|n| {
        «→let mut best = best.lock().unwrap();
        »if n > «→*»best { «→*»best = n; }
    });
    «→let best = best.into_inner().unwrap();
    »println!("{best}");
}`,
  ));

test("leaves a value that the threads only read", () =>
  expectNoProposal(shareWithLock, `let v = vec![1]; std::thread::spawn(move || v.len()); drop(v);`));
