import { test } from "vitest";
import { cloneValue as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/clone-value";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("derives Clone where it is missing, and clones", () =>
  expectFix({
    rule,
    before: `struct Name(String);
fn twice(n: Name) -> (Name, Name) { (n, n) }`,
    after: `#[derive(Clone)]
struct Name(String);
fn twice(n: Name) -> (Name, Name) { (n.clone(), n) }`,
  }));

test("shares an Rc, also in a macro", () =>
  expectFix({
    rule,
    before: `use std::rc::Rc;
fn main() { let a = Rc::new(1); let v = vec![a; 2]; drop(a); }`,
    after: `use std::rc::Rc;
fn main() { let a = Rc::new(1); let v = vec![Rc::clone(&a); 2]; drop(a); }`,
  }));

test("spells out a shorthand field", () =>
  expectFix({
    rule,
    before: `struct Pet { name: String }
fn pet(name: String) -> (Pet, String) { (Pet { name }, name) }`,
    after: `struct Pet { name: String }
fn pet(name: String) -> (Pet, String) { (Pet { name: name.clone() }, name) }`,
  }));

test("is silent for a type that cannot be cloned", () =>
  expectSilent({ rule, before: `fn twice(f: std::fs::File) -> (std::fs::File, std::fs::File) { (f, f) }` }));
