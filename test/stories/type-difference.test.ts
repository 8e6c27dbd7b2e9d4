import fc from "fast-check";
import { expect, test } from "vitest";
import { typeDifference } from "../../diagnostics/src/stories/types/type-difference";
import { parseType, printType } from "../../diagnostics/src/stories/types/type-tree";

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
  ["&'static str", "&'a str", "&«'static |'a »str"],
  ["*const u8", "*mut u8", "«*const |*mut »u8"],
  ["Id", "Id", undefined],
])("marks %s against %s", (expected, found, result) => expect(marked(expected, found)).toBe(result));

const { type } = fc.letrec<{ type: string }>((tie) => ({
  type: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom("u8", "String", "str", "()", "T"),
    fc
      .tuple(fc.constantFrom("Vec<$>", "Option<$>", "&$", "&mut $", "[$; 4]", "[$]"), tie("type"))
      .map(([form, a]) => form.replace("$", () => a)),
    fc
      .tuple(tie("type"), tie("type"), fc.nat(2))
      .map(([a, b, form]) => [`HashMap<${a}, ${b}>`, `(${a}, ${b})`, `fn(${a}) -> ${b}`][form]!),
  ),
}));

test("the parts spell both types, and those not marked are equal", () => {
  fc.assert(
    fc.property(type, type, (expected, found) => {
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

test("any text parses to a tree that prints as that text", () => {
  const text = fc.string({ unit: fc.constantFrom(..."<>()[]{}&'_a ", ", ", "; ", " -> ", "mut ", "for<", "fn") });
  fc.assert(
    fc.property(text, (any) => printType(parseType(any)) === any),
    { seed: 4, numRuns: 1000 },
  );
  expect(printType(parseType("Box<".repeat(20_000)))).toHaveLength(80_000);
});
