import { test } from "vitest";
import { threadSafety } from "../../../../../diagnostics/src/fixes/rules/concurrency/thread-safety";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("swaps the pointer and its import", () =>
  expectChange(
    threadSafety,
    `use std::«rc::Rc→sync::Arc»; fn main() { let n = «Rc→Arc»::new(1); std::thread::spawn(move || drop(n)); }`,
  ));

test("leaves other types that cannot be sent", () =>
  expectNoProposal(threadSafety, `let p = &1 as *const i32; std::thread::spawn(move || drop(p));`));

test("swaps a cell inside it for a lock", () =>
  expectChange(
    threadSafety,
    `use std::{«cell::RefCell, rc::Rc→sync::Mutex, sync::Arc»}; fn f(n: «Rc<RefCell→Arc<Mutex»<u8>>) { std::thread::spawn(move || *n.«borrow_mut()→lock().unwrap()» += 1); }`,
  ));
