import fc from "fast-check";
import { expect, test } from "vitest";
import { typeDifference } from "../../../../diagnostics/src/stories/types/type-difference";
import { parseType } from "../../../../diagnostics/src/syntax/type";
import { printedType } from "../../../support/printed-types";

function marked(expected: string, found: string) {
  const parts = typeDifference(parseType(expected), parseType(found));
  return parts?.map((part) => (part.differs ? `«${part.expected}|${part.found}»` : part.expected)).join("");
}

test.each([
  ["Vec<u8>", "HashSet<u8>", "«Vec|HashSet»<u8>"],
  ["&Option<u8>", "u8", "«&Option<|»u8«>|»"],
  ["&'a str", "&mut String", "&«'a str|mut String»"],
  ["fn(u8, &str) -> Vec<u8>", "fn(u8, String) -> Vec<u8>", "fn(u8, «&str|String») -> Vec<u8>"],
  ["Box<dyn Fn(u8) -> u8 + Send>", "Box<dyn Fn(i8) -> u8 + Send>", "Box<dyn Fn(«u8|i8») -> u8 + Send>"],
  ["impl Iterator<Item = u8>", "impl Iterator<Item = &u8>", "impl Iterator<Item = «|&»u8>"],
  ["(u8, bool)", "({integer}, char)", "(u8, «bool|char»)"],
  ["std::io::Error", "std::fmt::Error", "«std::io::Error|std::fmt::Error»"],
  ["Result<(), std::io::Error>", "Result<(), std::fmt::Error>", "Result<(), «std::io::Error|std::fmt::Error»>"],
  [
    "Result<Vec<u16>, anyhow::Error>",
    "Result<_, serde_json::Error>",
    "Result<Vec<u16>, «anyhow::Error|serde_json::Error»>",
  ],
  ["&'static str", "&'a str", "&«'static |'a »str"],
  ["*const u8", "*mut u8", "«*const |*mut »u8"],
  ["Id", "Id", undefined],
])("marks %s against %s", (expected, found, result) => expect(marked(expected, found)).toBe(result));

test("the parts spell both types, and those not marked are equal", () => {
  fc.assert(
    fc.property(printedType, printedType, (expected, found) => {
      const parts = typeDifference(parseType(expected), parseType(found));
      expect(parts === undefined).toBe(expected === found);
      if (!parts) return;
      expect(parts.map((part) => part.folded ?? part.expected).join("")).toBe(expected);
      expect(parts.map((part) => part.folded ?? part.found).join("")).toBe(found);
      for (const part of parts) expect(part.expected !== part.found).toBe(part.differs);
    }),
    { seed: 4, numRuns: 1000 },
  );
});
