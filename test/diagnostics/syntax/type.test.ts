import fc from "fast-check";
import { expect, test } from "vitest";
import { filledFrom, parseType } from "../../../diagnostics/src/syntax/type";
import { anyText, printedType } from "../../support/printed-types";

const SEEDED = { seed: 4, numRuns: 500 };

test.each([
  ["std::option::Option<u8>", "named", "Option", ["u8"]],
  ["{integer}", "named", "{integer}", []],
  ["Cow<'_, str>", "named", "Cow", ["'_", "str"]],
  ["Result<A,B>", "named", "Result", ["A", "B"]],
  ["FnMut(u8) -> bool", "named", "FnMut", ["u8", "bool"]],
  ["&'a mut &str", "reference", "", ["&str"]],
  ["*const u8", "pointer", "", ["u8"]],
  ["()", "tuple", "", []],
  ["(u8,)", "tuple", "", ["u8"]],
  ["[u8; 3]", "list", "", ["u8", "3"]],
  ["for<'a> fn(&'a str) -> u8 {size}", "function", "", ["&'a str", "u8"]],
  ["dyn Fn() -> u8 + Send", "dyn", "", ["Fn() -> u8", "Send"]],
  ["(dyn Shape + 'static)", "dyn", "", ["dyn Shape + 'static"]],
  ["impl Iterator<Item = u8>", "impl", "", ["Iterator<Item = u8>"]],
  ["{closure@main.rs:1:2: 1:4}", "anonymous", "", []],
  ["[closure@main.rs:1:2: 1:4]", "anonymous", "", []],
  ["<T as Add>::Output", "other", "", ["T as Add"]],
  ["...", "hole", "", []],
])("reads %s", (text, form, name, parts) => {
  const type = parseType(text);
  expect([type.form, type.name, type.parts.map((part) => part.text)]).toEqual([form, name, parts]);
});

test("a type splits into the arguments that it was made from", () =>
  fc.assert(
    fc.property(fc.array(printedType, { minLength: 1 }), (parts) => {
      expect(parseType(`Outer<${parts.join(", ")}>`).parts.map(({ text }) => text)).toEqual(parts);
    }),
    SEEDED,
  ));

test("any text parses to a type with that text", () => {
  fc.assert(
    fc.property(anyText, (text) => parseType(text).text === text),
    SEEDED,
  );
  expect(parseType("Box<".repeat(20_000)).text).toHaveLength(80_000);
});

test("fills holes from another print, and keeps its own paths", () => {
  const filled = filledFrom(parseType("Result<_, io::Error>"), parseType("Result<Vec<...>, Error>"));
  expect(filled.text).toBe("Result<Vec<…>, io::Error>");
});
