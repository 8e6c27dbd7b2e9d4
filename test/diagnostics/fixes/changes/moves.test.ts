import { test } from "vitest";
import { expectFollowed, expectGuessed } from "../../../support/changes";

const COUNT = "pub fn count() -> Result<u8> { Ok(helper() + Map::<u8, u8>::new().len() as u8 + ";

test("an item is followed by its paths and imports, and gets the names that it had", () =>
  expectFollowed({
    "main.rs": `mod a; mod b;
use a::⟦{count, keep}|keep;
use crate::b::count⟧;
const BASE: u8 = 1;
fn main() { let _ = (count(), keep(), ⟦a|crate::b⟧::count()); }`,
    "a.rs": `use std::collections::HashMap as Map;⟦|
use crate::b::count;⟧
pub type Result<T> = std::result::Result<T, ()>;
⟦|pub(crate) ⟧fn helper() -> u8 { 1 }
«${COUNT}self::helper()) }|»
pub fn keep() -> Result<u8> { count() }`,
    "b.rs": `use std::fmt;⟦|
use crate::a::Result;
use crate::a::helper;
use std::collections::HashMap as Map;⟧
«|${COUNT}⟦self|crate::a⟧::helper()) }»`,
  }));

test("a type's private parts are opened to the module that it left", () =>
  expectFollowed(`mod a { «struct S { n: u8 }|» ⟦|use crate::b::S; ⟧pub fn f() -> u8 { S { n: 1 }.n } }
    mod b { «|⟦¦pub(crate) ⟧struct S { ⟦¦pub(crate) ⟧n: u8 }» }
    fn main() {}`));

test("a glob that re-exported it goes on doing so", () =>
  expectFollowed(`mod a { «pub const MOST: u8 = 1;|» pub fn f() {} } mod b { «|pub const MOST: u8 = 1;» }
    pub use a::*;⟦|
    pub use crate::b::MOST;⟧
    mod c { fn g() -> u8 { crate::MOST } }`));

test("a name that means another thing in the new place is a guess", () =>
  expectGuessed(
    `mod a { pub fn rate() -> u8 { 1 } «pub fn tax(n: u8) -> u8 { n * rate() }|» }
    mod b { fn rate() -> u8 { 2 } «|pub fn tax(n: u8) -> u8 { n * rate() }» }
    fn main() { ⟦a|crate::b⟧::tax(1); }`,
    "`rate` means another thing where `tax` is now",
  ));
