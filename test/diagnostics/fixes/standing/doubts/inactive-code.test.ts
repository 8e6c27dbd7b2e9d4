import { expect, test } from "vitest";
import { analysed } from "../../../../support/cargo-fixes";
import { manifest } from "../../../../support/project";

test.for([
  ["src/lib.rs", "on", "sound"],
  ["src/main.rs", "on", "sound"],
  ["src/lib.rs", "off", "guess"],
] as const)("in %s, a use behind a feature that is %s makes the fix %s", async ([file, feature, standing]) => {
  const { fixes } = await analysed({
    files: {
      "Cargo.toml": manifest("app", `[features]\ndefault = ["on"]\non = []\noff = []\n`),
      [file]: `fn size(text: String) -> usize { text.len() }
pub fn main() { let text = String::new(); size(text); drop(text); }
#[cfg(feature = "${feature}")] pub fn other() { let _ = size; }`,
    },
  });
  expect(fixes.find(({ edits }) => edits.some(({ text }) => text.startsWith("&")))?.standing).toBe(standing);
});

test.for([
  ["&'a mut self) -> u8 { 0", "reader.next(); reader.next();", "reader.next()", "sound"],
  ["&mut self) -> &str { self.0", "drop((reader.next(), reader.next()));", "reader.next()", "sound"],
  ["&mut self) -> &'a mut u8 { &mut self.1", "", "reader.next()", "guess"],
  ["&mut self) -> &'a mut u8 { &mut self.1", "", "let next = reader; drop(next)", "sound"],
] as const)("other lifetimes for next(%s}, %s beside an inactive `%s`: %s", async ([method, use, gated, standing]) => {
  const { fixes } = await analysed({
    files: {
      "Cargo.toml": manifest("app", "[features]\noff = []\n"),
      "src/lib.rs": `pub struct Reader<'a>(&'a str, u8);
impl<'a> Reader<'a> { pub fn next(${method} } }
pub fn read(mut reader: Reader) { ${use} }
#[cfg(feature = "off")] pub fn other(mut reader: Reader) { ${gated}; }`,
    },
  });
  expect(fixes.find(({ title }) => /^(Free|Tie)/.test(title))?.standing).toBe(standing);
});
