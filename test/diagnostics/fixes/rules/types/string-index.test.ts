import { test } from "vitest";
import { stringIndex } from "../../../../../diagnostics/src/fixes/rules/types/string-index";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes the character", () =>
  expectChange(stringIndex, `let word = "é"; println!("{:?}", word«[0]→.chars().nth(0)»);`, {
    others: ["Take the byte with `.as_bytes()`", "Take the character, and panic if there is none"],
  }));

test("has nothing for a write", () => expectNoProposal(stringIndex, `let mut word = String::new(); word[0] = 'a';`));
