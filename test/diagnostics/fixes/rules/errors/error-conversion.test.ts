import { test } from "vitest";
import { errorConversion } from "../../../../../diagnostics/src/fixes/rules/errors/error-conversion";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const FAULT = `enum Fault { Io(std::io::Error), Number(std::num::ParseIntError), Empty }`;
const others = ["Return any error, as `Box<dyn std::error::Error>`"];

test("wraps the error of a `?` in the variant that holds it", () =>
  expectChange(
    errorConversion,
    `${FAULT} fn read(s: &str) -> Result<u8, Fault> { Ok(s.parse::<u8>()«→.map_err(Fault::Number)»?) }`,
    { others },
  ));

test("does so where the value's type is inferred", () =>
  expectChange(
    errorConversion,
    `${FAULT} fn read(s: &str) -> Result<u8, Fault> { let n: u8 = s.parse()«→.map_err(Fault::Number)»?; Ok(n) }`,
    { others },
  ));

test.each([
  ["Fault", "Fault::Number"],
  ["String", "|error| error.to_string()"],
  ["Box<dyn std::error::Error>", "Into::into"],
])("converts a returned result's error to %s", (error, conversion) =>
  expectChange(
    errorConversion,
    `${FAULT} fn read(s: &str) -> Result<u8, ${error}> { s.parse::<u8>()«→.map_err(${conversion})» }`,
  ),
);

test("is silent when it is the value that differs", () =>
  expectNoProposal(errorConversion, `fn widen(r: Result<u8, String>) -> Result<u16, String> { r }`));

test("tells two errors of one name apart", () =>
  expectChange(
    errorConversion,
    `fn show(r: Result<(), std::fmt::Error>) -> Result<(), Fault> { Ok(r«→.map_err(Fault::Format)»?) } enum Fault { Io(std::io::Error), Format(std::fmt::Error) }`,
    { others },
  ));
