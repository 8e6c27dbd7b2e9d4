import { expect, test } from "vitest";
import { analysed, app, expectCargoFix } from "../../../../../support/cargo-fixes";

const crates = {
  workers: {
    manifest: "[features]\nio = []",
    code: `pub mod prelude { pub use crate::iter::{Spread, Sum}; }
pub mod iter {
    pub struct Spreading;
    pub trait Spread { fn par_iter(&self) -> Spreading { Spreading } } impl<T> Spread for T {}
    pub trait Sum: Sized { fn count(self) {} } impl Sum for Spreading {}
}
pub struct Pipe;
#[cfg(feature = "io")] pub mod io { pub trait Fill { fn fill_up(&self) {} } impl Fill for crate::Pipe {} }
#[macro_export] macro_rules! job { () => {} }`,
  },
  words: { code: "pub trait Shout { fn shout(&self) {} } impl Shout for str {}" },
  sounds: { code: "pub trait Loud { fn shout(&self) {} } impl Loud for str {}" },
};

test("imports the prelude of a crate that the code does not name yet", () =>
  expectCargoFix({
    crates,
    files: app(`workers = "1"`, "«→use workers::prelude::*;\n\n»fn main() { vec![1].par_iter().count(); }"),
    title: "Import `workers::prelude::*`, which has `Spread`",
    sentence: "`par_iter` is a method of the trait `workers::iter::Spread`, which is not imported here.",
  }));

test("imports a macro", () =>
  expectCargoFix({
    crates,
    files: app(`workers = "1"`, "«→use workers::job;\n\n»fn main() { job!(); }"),
    title: "Import `workers::job`",
    sentence: "`workers::job` is not imported here.",
  }));

test("imports a trait together with its feature", () =>
  expectCargoFix({
    crates,
    files: app(
      `workers = «"1"→{ version = "1", features = ["io"] }»`,
      "«→use workers::io::Fill;\n\n»fn main() { workers::Pipe.fill_up(); }",
    ),
    title: "Import `workers::io::Fill`, and enable workers' feature `io`",
  }));

test("only guesses where two crates' traits fit", async () => {
  const { fixes } = await analysed({ crates, files: app(`sounds = "1"\nwords = "1"`, `fn main() { "a".shout(); }`) });
  expect(fixes.filter(({ verdict }) => verdict === "compiles").map(({ title, standing }) => [title, standing])).toEqual(
    [
      ["Import `sounds::Loud`", "guess"],
      ["Import `words::Shout`", "guess"],
    ],
  );
});

test("imports from the package's own library, which the program names nowhere", () =>
  expectCargoFix({
    files: app("", "«→use app::log::Level;\n\n»fn main() { let _: Option<Level> = None; }", {
      "src/lib.rs": "pub mod log { pub struct Level; }",
    }),
    title: "Import `app::log::Level`",
  }));
