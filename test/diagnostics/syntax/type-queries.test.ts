import fc from "fast-check";
import { expect, test } from "vitest";
import { parseType } from "../../../diagnostics/src/syntax/type";
import { lendsAs, mayBeSame, writableType } from "../../../diagnostics/src/syntax/type-queries";
import { anyText, printedType } from "../../support/printed-types";

test.each([
  ["Vec<{integer}>", "std::vec::Vec<u8>", true],
  ["&'a Cow<'a, str>", "&Cow<_>", true],
  ["io::Error", "std::io::Error", true],
  ["std::fmt::Error", "std::io::Error", false],
  ["&mut u8", "&u8", false],
  ["{float}", "u8", false],
  ["[u8; 2]", "[u8; 3]", false],
])("%s may be %s: %s", (a, b, same) => expect(mayBeSame(parseType(a), parseType(b))).toBe(same));

test.each([
  ["Rc<String>", "str", true],
  ["[u8; 2]", "[u8]", true],
  ["Vec<u8>", "[u8; 2]", false],
  ["Point", "(dyn Shape + 'static)", true],
])("%s lends as %s: %s", (a, b, lends) => expect(lendsAs(parseType(a), parseType(b))).toBe(lends));

test("any text can be asked about as a type", () =>
  fc.assert(
    fc.property(anyText.map(parseType), printedType.map(parseType), (any, real) => {
      expect(mayBeSame(any, any)).toBe(true);
      expect(lendsAs(real, real)).toBe(true);
      expect(mayBeSame(any, real)).toBe(mayBeSame(real, any));
      expect(writableType(any) ?? "").not.toContain("{");
    }),
    { seed: 3, numRuns: 200 },
  ));
