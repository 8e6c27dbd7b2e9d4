import { test } from "vitest";
import { takeAndRefill as rule } from "../../../../../diagnostics/src/fixes/rules/ownership/take-and-refill";
import { expectFix, expectSilent } from "../../../../support/expect-fix";

test("takes the contents of a buffer that is cleared next", () =>
  expectFix({
    rule,
    before: `fn flush(all: &mut Vec<String>, mut word: String) -> String {
    all.push(word);
    word.clear();
    word
}`,
    after: `fn flush(all: &mut Vec<String>, mut word: String) -> String {
    all.push(std::mem::take(&mut word));
    word
}`,
  }));

test("is silent when the buffer is not cleared", () =>
  expectSilent({
    rule,
    before: `fn flush(all: &mut Vec<String>, word: String) -> String { all.push(word); word }`,
  }));
