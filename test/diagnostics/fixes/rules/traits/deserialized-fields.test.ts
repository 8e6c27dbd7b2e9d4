import { test } from "vitest";
import { deserializedFields } from "../../../../../diagnostics/src/fixes/rules/traits/deserialized-fields";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const program = (derive: string, code: string) => `use std::clone::Clone as Deserialize;
fn parse<'a, T: From<&'a str>>(_: &'a str) -> T { todo!() }
${code.replaceAll("struct", `#[derive(${derive})] struct`)}`;

test("lets a type and the types in it own their text", () =>
  expectChange(
    deserializedFields,
    program(
      "Deserialize",
      `struct Tag«<'a>→» { name: «&'a str→String» } struct Post«<'a>→» { tags: Vec<Tag«<'a>→»> }
impl«<'a>→» From<&«'a →»str> for Post«<'a>→» { fn from(_: &str) -> Self { todo!() } }
fn load() -> Post«<'static>→» { let text = String::new(); parse(&text) }`,
    ),
  ));

test("leaves a type that is not deserialized", () =>
  expectNoProposal(
    deserializedFields,
    program("Debug", `struct Tag<'a>(&'a str); fn load() -> Tag<'static> { let text = String::new(); Tag(&text) }`),
  ));
