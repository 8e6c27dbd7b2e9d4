import { test } from "vitest";
import { newVariant } from "../../../../../diagnostics/src/fixes/rules/errors/new-variant";
import { expectDoubt } from "../../../../support/expect-proposals";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("adds the variant, its conversion and its text", () =>
  expectChange(
    newVariant,
    `enum Fault {
    Empty,«→
    ParseInt(std::num::ParseIntError),»
}«→

impl From<std::num::ParseIntError> for Fault {
    fn from(error: std::num::ParseIntError) -> Self {
        Self::ParseInt(error)
    }
}»
impl std::fmt::Display for Fault {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Empty => write!(out, "empty"),«→
            Self::ParseInt(error) => write!(out, "{error}"),»
        }
    }
}
fn read(s: Option<&str>) -> Result<u8, Fault> { Ok(s.ok_or(Fault::Empty)?.parse::<u8>()?) }`,
  ));

test("doubts it beside a variant that nothing makes", () =>
  expectDoubt({
    rule: newVariant,
    before: `enum Fault { Invalid } fn read(s: &str) -> Result<u8, Fault> { Ok(s.parse::<u8>()?) }`,
    doubt: "`Invalid` may be meant for this error",
  }));

test("leaves an error type that is not the user's", () =>
  expectNoProposal(
    newVariant,
    `enum Error { A } fn read(s: &str) -> Result<u8, std::fmt::Error> { Ok(s.parse::<u8>()?) }`,
  ));
