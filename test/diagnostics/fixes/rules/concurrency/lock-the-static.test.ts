import { test } from "vitest";
import { lockTheStatic } from "../../../../../diagnostics/src/fixes/rules/concurrency/lock-the-static";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("steps and reads a counter under one turn of the lock", () =>
  expectChange(
    lockTheStatic,
    `use std::sync::Mutex; static NEXT: «u32 = 0→Mutex<u32> = Mutex::new(0)»;
fn id() -> u32 { «NEXT += 1; NEXT→let mut next = NEXT.lock().unwrap(); *next += 1; *next» }`,
  ));

test("puts the lock inside a lazy value", () =>
  expectChange(
    lockTheStatic,
    `use std::sync::{LazyLock, Mutex}; static ALL: LazyLock<«Vec<u8>→Mutex<Vec<u8>>»> = LazyLock::new(«Vec::new→|| Mutex::new(Vec::new())»);
fn add() { ALL«→.lock().unwrap()».push(1); }`,
  ));

test("leaves what is shared by a reference", () => expectNoProposal(lockTheStatic, `fn f(v: &Vec<u8>) { v.push(1); }`));
