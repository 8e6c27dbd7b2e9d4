import { test } from "vitest";
import { deserializeOwned } from "../../../../../diagnostics/src/fixes/rules/traits/deserialize-owned";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const SERDE = `mod serde {
    pub trait Deserialize<'de> {}
    pub mod de { pub trait DeserializeOwned: for<'de> super::Deserialize<'de> {} }
}
fn parse<'a, T: serde::Deserialize<'a>>(_: &'a str) -> T { todo!() }`;

test("asks for a type that borrows nothing from a local input", () =>
  expectChange(
    deserializeOwned,
    `fn load<«'de, T: serde::Deserialize<'de>→T: serde::de::DeserializeOwned»>() -> T { parse(&String::new()) }
${SERDE}`,
  ));

test("leaves other bounds with a lifetime", () =>
  expectNoProposal(deserializeOwned, `fn load<'a, T: From<&'a str>>() -> T { let s = String::new(); T::from(&s) }`));
