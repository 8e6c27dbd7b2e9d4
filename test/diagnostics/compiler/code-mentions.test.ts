import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { codeMentions, lintMentionAt } from "../../../diagnostics/src/compiler/code-mentions";

describe("codes", () => {
  test.each([
    "// see E0382.",
    'let code = "E0382";',
    '"first\\nE0382"',
    "```compile_fail,E0382,edition2021",
    "error[E0382]: borrow",
    "\x1b[1mE0382\x1b[0m",
    "src/error_codes/E0382.md",
    "https://doc.rust-lang.org/error-index.html#E0382",
    "tests/ui/E0382-in-loop.rs",
    "错误E0382是什么",
    "🦀 E0382",
  ])("finds the one in %j", (text) => {
    const start = text.indexOf("E0382");
    expect(codeMentions(text)).toEqual([{ code: "E0382", start, end: start + 5 }]);
  });

  test("finds several, with any prefix", () => {
    expect(codeMentions("E0499/E0502, ABC0042").map(({ code }) => code)).toEqual(["E0499", "E0502", "ABC0042"]);
  });

  test.each([
    "0xE0382",
    "0x1F_E0382",
    "9F3AE0382C41",
    "E03821",
    "ABCE0382-11EE-4C2A-9D01-5F00A1B2C3D4",
    "5F00A1B2-11EE-4C2A-9D01-ABCDEFAE0382",
    "1.5E0382",
    "1.E0382",
    "'\\u{E0382}'",
    "U+E0382",
    "sha512-q9Zr/E0382+Lm4tYw0aB==",
    "test_E0382",
    "E0382x",
    "éE0382",
    "e0382",
  ])("finds none in %j", (text) => expect(codeMentions(text)).toEqual([]));
});

/** `‸` is the cursor. */
function lintAt(marked: string, kind: "rust" | "manifest") {
  const text = marked.replace("‸", "");
  const mention = lintMentionAt(text, marked.indexOf("‸"), kind);
  return mention && [mention.code, text.slice(mention.start, mention.end)];
}

describe("lints", () => {
  test.each([
    ["#[allow(‸unused_mut)]", "unused_mut"],
    ["#![deny(dead_code, unused_mut‸)]", "unused_mut"],
    ["#[warn(cli‸ppy::needless_return)]", "clippy::needless_return"],
    ["#![forbid(\n    // not #[test], (really\n    unsafe_‸code,\n)]", "unsafe_code"],
    ['#[cfg_attr(all(test, feature = "a)"), expect(dead_‸code))]', "dead_code"],
    ['#[expect(reason = "see #[x] ]", dead_‸code)]', "dead_code"],
    ["#[allow(dead_‸code", "dead_code"],
  ])("finds the name in %j", (marked, name) => expect(lintAt(marked, "rust")).toEqual([name, name]));

  test.each([
    "#[al‸low(dead_code)]",
    "#[derive(de‸bug)]",
    "#[cfg_attr(te‸st, allow(dead_code))]",
    '#[allow(dead_code, rea‸son = "x")]',
    '#[allow(dead_code, reason = "unus‸ed")]',
    "#[allow(dead_code)] fn f() { allow(unu‸sed) }",
    "#[serde(deny(unk‸nown))]",
  ])("finds none in %j", (marked) => expect(lintAt(marked, "rust")).toBeUndefined());

  test.each([
    ['[lints.rust]\nunsafe_‸code = "forbid"', "unsafe_code", "unsafe_code"],
    [
      '[workspace.lints.clippy] # ours\nall = { level = "warn" }\n"needless-‸return" = "allow"',
      "clippy::needless_return",
      "needless-return",
    ],
    ['[lints]\nclippy.pedan‸tic = "warn"', "clippy::pedantic", "pedantic"],
    ['[lints]\nrust = { a = { level = "warn", list = [[1], "]"] }, dead_‸code = "deny" }', "dead_code", "dead_code"],
    ['[ lints . rust . dead_‸code ]\nlevel = "warn"', "dead_code", "dead_code"],
    ['[workspace]\nmembers = [\n"a",\n]\nlints.rust.dead_‸code.level = "warn"', "dead_code", "dead_code"],
    ['[[bin]]\nname = "a"\r\n[lints.rustdoc]\r\nbare_‸urls = "warn"', "rustdoc::bare_urls", "bare_urls"],
  ])("finds the key in %j", (marked, code, written) => expect(lintAt(marked, "manifest")).toEqual([code, written]));

  test.each([
    '[lints.rust]\ndead_code = "wa‸rn"',
    '[lints.rust]\ndead_code = { lev‸el = "warn" }',
    "[lints]\nwork‸space = true",
    '[lints.rust]\n# dead_‸code = "warn"',
    '[lints.rust]\n[dependencies]\nser‸de = "1"',
    '[package]\ndescription = """\n[lints.rust]\ndead_‸code = 1"""',
  ])("finds none in the manifest %j", (marked) => expect(lintAt(marked, "manifest")).toBeUndefined());
});

test("any text gives mentions that lie in it", () => {
  const unit = fc.constantFrom(..."[]{}()=,.\"'#\n \\", "#[", "allow(", "lints", "rust", "E0382", "/*", "x");
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 40 }), fc.nat(80), (text, offset) => {
      for (const { code, start, end } of codeMentions(text)) expect(text.slice(start, end)).toBe(code);
      for (const kind of ["rust", "manifest"] as const) {
        const mention = lintMentionAt(text, offset, kind);
        if (mention) expect(mention.start <= mention.end && mention.end <= text.length).toBe(true);
      }
    }),
    { seed: 5, numRuns: 1000 },
  );
});
