import { test } from "vitest";
import { errorConversion } from "../../../../../diagnostics/src/fixes/rules/errors/error-conversion";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const others = ["Return any error, as `Box<dyn std::error::Error>`"];

test.each([
  ["String", "|error| error.to_string()"],
  ["Box<dyn std::error::Error>", "Into::into"],
  ["std::io::Error", "std::io::Error::other"],
])("converts a returned result's error to %s", (error, conversion) =>
  expectChange(
    errorConversion,
    `fn read(s: &str) -> Result<u8, ${error}> { s.parse::<u8>()«→.map_err(${conversion})» }`,
  ),
);

test("leaves the type of a bare `parse` to be inferred", () =>
  expectChange(
    errorConversion,
    `fn read(s: &str) -> Result<u8, String> { Ok(s.parse()«→.map_err(|error| format!("{error}"))»?) }`,
  ));

test("doubts the kind `Other` where the code asks for the kind", () =>
  expectChange(
    errorConversion,
    `use std::io; fn read(s: &str) -> Result<u8, io::Error> { Ok(s.parse::<u8>()«→.map_err(io::Error::other)»?) } fn f(e: io::Error) { e.kind(); }`,
    { others, doubt: /asks for the kind/ },
  ));

test("is silent when it is the value that differs", () =>
  expectNoProposal(errorConversion, `fn widen(r: Result<u8, String>) -> Result<u16, String> { r }`));
