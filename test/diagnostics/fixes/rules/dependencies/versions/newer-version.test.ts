import { test } from "vitest";
import { app, expectCargoFix } from "../../../../../support/cargo-fixes";

const crates = {
  "dice@0.9.2": {
    code: `pub struct Die;
pub fn die() -> Die { Die }
pub mod distr { pub struct Even; pub struct Odd; pub mod error { pub struct Empty; } }
pub trait Roll { fn random_range<R: std::ops::RangeBounds<u8>>(&self, range: R) {} } impl Roll for Die {}
impl Die {
    #[doc(alias = "faces")] pub fn sides(&self) {}
    #[deprecated(note = "Use \`sides\` instead")] pub fn count(&self) { self.sides() }
    #[deprecated(note = "Use \`sides\` instead")] pub fn corners(&self) { std::process::exit(1) }
}`,
    files: {
      "CHANGELOG.md":
        "## 0.9\n\n- Rename fn `dice::thread_die()` to `dice::die()`\n- Rename `Roll::gen_range` -> `random_range`\n",
    },
  },
};
const using = (main: string) => ({ crates, files: app(`dice = "0.9"`, main) });

test("follows a rename in the changelog, through the import", () =>
  expectCargoFix({
    ...using("use dice::«thread_die→die»;\nfn main() { «thread_die→die»(); }"),
    title: "Change `thread_die` to its new name `die`",
    sentence: "In dice 0.9, `thread_die` was renamed to `die`.",
  }));

test("imports the trait of a renamed method", () =>
  expectCargoFix({
    ...using("«→use dice::Roll;\n\n»fn main() { dice::die().«gen_range→random_range»(0..2); }"),
    title: "Change `gen_range` to its new name `random_range`",
  }));

test("follows an alias", () =>
  expectCargoFix({
    ...using("fn main() { dice::die().«faces→sides»(); }"),
    title: "Change `faces` to its new name `sides`",
  }));

test("renames a module that has all of the items", () =>
  expectCargoFix({
    ...using("use dice::«distributions→distr»::{Even, Odd};\nfn main() { let _ = (Even, Odd); }"),
    title: "Take `Even` and the rest from `dice::distr`",
    sentence: "In dice 0.9, `Even` is in `dice::distr`.",
  }));

test.each([
  [
    "use dice::distr::{Even, «→error::»Empty};\nfn main() { let _ = (Even, Empty); }",
    "`Empty` from `dice::distr::error`",
  ],
  ["fn main() { let _ = dice::«distr::→»Die; }", "`Die` from `dice`"],
  ["use dice::distr::{Even«, Die→»};«→\nuse dice::Die;»\nfn main() { let _ = (Even, Die); }", "`Die` from `dice`"],
])("follows a moved item: %s", (main, title) => expectCargoFix({ ...using(main), title: `Take ${title}` }));

test("follows a deprecation note, and is sure only where the old item just forwards", async () => {
  const calling = (old: string) => ({
    ...using(`#![deny(deprecated)]\nfn main() { dice::die().«${old}→sides»(); }`),
    title: `Change \`${old}\` to \`sides\`, as its deprecation note says`,
  });
  await expectCargoFix(calling("count"));
  await expectCargoFix({ ...calling("corners"), doubt: /may not be what/ });
});

test("makes a range of its two ends", () =>
  expectCargoFix({
    ...using("use dice::Roll;\nfn main() { let n = 3; dice::die().random_range(0«, →..»n + 1); }"),
    code: "E0061",
    title: "Pass the range `0..n + 1`",
  }));
