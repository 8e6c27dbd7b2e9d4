import { expect, test } from "vitest";
import { analysed, app, expectCargoFix } from "../../../../../support/cargo-fixes";

const colours = { code: "pub struct Rgb;" };
const crates = {
  "colours@0.2.1": colours,
  "colours@1.4.0": colours,
  theme: { manifest: `[dependencies]\ncolours = "1"`, code: "pub fn show(_: colours::Rgb) {} pub fn dim(_: u8) {}" },
};

test("asks for the version that the other dependency has, and names who brings each", () =>
  expectCargoFix({
    crates,
    files: app(`colours = "«0.2→1»" # old\ntheme = "1"`, "fn main() { theme::show(colours::Rgb); }"),
    title: "Require colours 1 in `app`",
    sentence:
      "Two versions of `colours` meet here, and the types and traits of one are not those of the other. " +
      "`colours` 0.2.1 is pulled in by `app`; `colours` 1.4.0 is pulled in by `theme` 1.0.0.",
  }));

test("leaves a mismatch that has nothing to do with them", async () => {
  const { cause } = await analysed({
    crates,
    files: app(`colours = "0.2"\ntheme = "1"`, "fn main() { theme::dim(colours::Rgb); }"),
  });
  expect(cause.gap).toBeUndefined();
});
