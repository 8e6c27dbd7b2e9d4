import { describe, expect, test } from "vitest";
import { smallestEnabling } from "../../../../diagnostics/src/project/dependencies/features";
import { resolvePath } from "../../../../diagnostics/src/project/dependencies/resolution";
import { indexOf, type Library } from "../../../support/packages";

/** The features to add for each meaning of the path; `[]` for one that is there already. */
function featuresFor(path: string, libraries: Record<string, Library>) {
  const { dependency, library } = indexOf(libraries);
  const steps = path.split("::");
  const meanings = resolvePath(library, steps)[steps.length - 1] ?? [];
  return meanings.map(({ needs }) => smallestEnabling(dependency, needs)?.features);
}

const FEATURES = `[features]\ndefault = []\nfull = ["a", "b", "c"]\na = []\nb = []\nc = ["a"]`;

describe("finds the gate", () => {
  test.each<[string, Library["code"], string[][]]>([
    ["on an item", `#[cfg(feature = "a")] pub mod m { pub fn f() {} }`, [["a"]]],
    [
      "of a module and of its item",
      `#[cfg(feature = "a")] pub mod m { #[cfg(feature = "b")] pub fn f() {} }`,
      [["a", "b"]],
    ],
    ["in the module's file", { "lib.rs": "pub mod m;", "m.rs": `#![cfg(feature = "b")] pub fn f() {}` }, [["b"]]],
    [
      "through `#[path]`",
      {
        "lib.rs": `#[path = "x/y.rs"] pub mod m;`,
        "x/y.rs": "mod z; pub use z::*;",
        "x/z.rs": `#[cfg(feature = "b")] pub fn f() {}`,
      },
      [["b"]],
    ],
    [
      "that a macro puts on items",
      `macro_rules! cfg_b { ($($item:item)*) => { $( #[cfg(feature = "b")] $item )* } } cfg_b! { pub mod m { pub fn f() {} } }`,
      [["b"]],
    ],
    [
      "that a macro is given",
      `feature! { #![all(feature = "a", feature = "b")] pub mod m { pub fn f() {} } }`,
      [["a", "b"]],
    ],
    [
      "in a macro without arguments",
      `macro_rules! root { () => { #[cfg(feature = "b")] pub mod m { pub fn f() {} } } } root!();`,
      [["b"]],
    ],
    [
      "of a branch of `cfg_if!`",
      `cfg_if! { if #[cfg(feature = "a")] { } else if #[cfg(feature = "b")] { pub mod m { pub fn f() {} } } }`,
      [["b"]],
    ],
    [
      "that only the documentation names",
      `pub mod m { #[cfg(has_b)] #[cfg_attr(docsrs, doc(cfg(feature = "b")))] pub fn f() {} }`,
      [["b"]],
    ],
    ["of a method", `pub struct m; #[cfg(feature = "b")] impl<T> m where T: Copy { pub const fn f() {} }`, [["b"]]],
    ["of a variant", `pub enum m { e(u8), #[cfg(feature = "b")] f { x: u8 } }`, [["b"]]],
    ["beside a platform", `pub mod m { #[cfg(all(not(windows), feature = "b"))] pub fn f() {} }`, [["b"]]],
    ["but none for documentation", `pub mod m { #[cfg(any(docsrs, feature = "b"))] pub fn f() {} }`, [["b"]]],
    ["but no private item", `#[cfg(feature = "a")] mod m { pub fn f() {} }`, []],
    ["and ends in a circle of globs", `pub mod m { pub use crate::n::*; } pub mod n { pub use super::m::*; }`, []],
  ])("%s", (_, code, features) => expect(featuresFor("m::f", { lib: { manifest: FEATURES, code } })).toEqual(features));
});

describe("takes the smallest feature", () => {
  const gated = (condition: string, manifest = FEATURES, enabled: string[] = []) =>
    featuresFor("f", { lib: { manifest, enabled, code: `#[cfg(${condition})] pub fn f() {}` } });

  test("of several", () => expect(gated(`any(feature = "full", feature = "c", feature = "b")`)).toEqual([["b"]]));
  test("without one that another implies", () => expect(gated(`all(feature = "a", feature = "c")`)).toEqual([["c"]]));
  test("without one that is on", () =>
    expect(gated(`all(feature = "a", feature = "b")`, FEATURES, ["a"])).toEqual([["b"]]));
  test("and a catch-all only where nothing else does", () => expect(gated(`feature = "full"`)).toEqual([["full"]]));
  test("that is meant for users", () =>
    expect(gated(`feature = "__tls"`, `[features]\n__tls = []\ntls = ["__tls"]\nall = ["tls"]`)).toEqual([["tls"]]));
  test("and none where one would have to go", () =>
    expect(gated(`all(feature = "b", not(feature = "a"))`, FEATURES, ["a"])).toEqual([undefined]));
  test("that an optional dependency implies", () =>
    expect(gated(`feature = "serde"`, `[dependencies]\nserde = { version = "1", optional = true }`)).toEqual([
      ["serde"],
    ]));
  test("that stands for a crate of macros", () =>
    expect(
      gated(
        `feature = "lib_derive"`,
        `[features]\nderive = ["lib_derive"]\n[dependencies]\nlib_derive = { version = "1", optional = true }`,
      ),
    ).toEqual([["derive"]]));
});

describe("follows a facade", () => {
  const inner = { manifest: "[features]\nenv = []", code: `#[cfg(feature = "env")] pub fn f() {}` };

  test("to the feature that it passes on", () => {
    const manifest = `[features]\nall = ["vars", "other"]\nother = []\nvars = ["inner?/env"]\n[dependencies]\ninner = "1"`;
    expect(featuresFor("f", { facade: { manifest, code: "pub use inner::*;" }, inner })).toEqual([["vars"]]);
  });

  test("under another name", () => {
    const manifest = `[features]\nvars = ["base/env"]\n[dependencies]\nbase = { package = "inner", version = "1" }`;
    const code = "pub extern crate base as core_of; pub use core_of::f as g;";
    expect(featuresFor("g", { facade: { manifest, code }, inner })).toEqual([["vars"]]);
  });

  test("into a crate that is not built", () => {
    const manifest = `[features]\nmacros = ["dep:absent"]\n[dependencies]\nabsent = { version = "1", optional = true }`;
    const code = `#[cfg(feature = "macros")] pub use absent::*;`;
    expect(featuresFor("Anything", { facade: { manifest, code } })).toEqual([["macros"]]);
  });
});
