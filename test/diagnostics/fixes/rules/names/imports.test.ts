import { test } from "vitest";
import { imports } from "../../../../../diagnostics/src/fixes/rules/names/imports";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("imports below the other imports", () =>
  expectChange(
    imports,
    `use std::fmt;«→
use std::collections::HashSet;»

fn set(_: HashSet<fmt::Error>) {}`,
  ));

test("imports from a sibling module", () =>
  expectChange(
    imports,
    `mod shapes { pub struct Dot; }
mod draw {
    «→use super::shapes::Dot;

    »fn dot(_: Dot) {}
}`,
  ));

test("imports the trait of a method", () =>
  expectChange(
    imports,
    `«→use std::io::Write;

»fn main() { let _ = std::io::stdout().flush(); }`,
  ));

test("knows no home for the name", () => expectNoProposal(imports, `let _ = Gadget::new();`));
