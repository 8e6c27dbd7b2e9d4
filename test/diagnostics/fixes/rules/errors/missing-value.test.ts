import { test } from "vitest";
import { missingValue } from "../../../../../diagnostics/src/fixes/rules/errors/missing-value";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test.each([
  [`let n = *map.get("port")«→.ok_or("missing port")»?;`],
  [`let first_value = map.values().next()«→.ok_or("missing first value")»?;`],
  ['drop(map.keys().next()«→.ok_or("`map.keys().next()` gave no value")»?);'],
])("words the message from the code: %s", (statement) =>
  expectChange(
    missingValue,
    `fn f(map: std::collections::HashMap<&str, u8>) -> Result<(), String> { ${statement} Ok(()) }`,
  ),
);

test("takes the variant that was declared for it", () =>
  expectChange(
    missingValue,
    `enum Fault { Locked, NotFound } fn f(n: Option<u8>) -> Result<u8, Fault> { n«→.ok_or(Fault::NotFound)»?; Err(Fault::Locked) }`,
  ));

test("makes up no error code", () =>
  expectNoProposal(missingValue, `fn f(n: Option<u8>) -> Result<u8, i32> { Ok(n?) }`));
