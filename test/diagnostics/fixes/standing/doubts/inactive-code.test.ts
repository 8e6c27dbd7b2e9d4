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
