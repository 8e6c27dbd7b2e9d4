import { test } from "vitest";
import { errorVariant } from "../../../../../diagnostics/src/fixes/rules/errors/error-variant";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const FAULT = `enum Fault { Io(std::io::Error), Number(std::num::ParseIntError), Format(std::fmt::Error) }`;
const from = (type: string) => [`Implement \`From<std::${type}>\` for \`Fault\``];

test("wraps the error of a `?` in the variant that holds it", () =>
  expectChange(
    errorVariant,
    `${FAULT} fn read(s: &str) -> Result<u8, Fault> { let n: u8 = s.parse()«→.map_err(Fault::Number)»?; Ok(n) }`,
    { others: from("num::ParseIntError") },
  ));

test("tells two errors of one name apart", () =>
  expectChange(
    errorVariant,
    `${FAULT} fn show(r: std::fmt::Result) -> Result<(), Fault> { Ok(r«→.map_err(Fault::Format)»?) }`,
    {
      others: from("fmt::Error"),
    },
  ));

test("knows an error by a path that starts with `::`", () =>
  expectChange(
    errorVariant,
    `enum Fault { Io(::std::io::Error) } fn fail(e: std::io::Error) -> Result<(), Fault> { Err(«→Fault::Io(»e«→)») }`,
  ));

test("wraps the error itself", () =>
  expectChange(errorVariant, `${FAULT} fn fail(e: std::io::Error) -> Result<(), Fault> { Err(«→Fault::Io(»e«→)») }`));

test("writes a `From` where the type has others, and finds the type behind an alias", () =>
  expectChange(
    errorVariant,
    `type Result<T> = std::result::Result<T, Fault>;
enum Fault { Code(u8), Format { source: std::fmt::Error } }
impl From<u8> for Fault {
    fn from(code: u8) -> Self { Self::Code(code) }
}«→

impl From<std::fmt::Error> for Fault {
    fn from(error: std::fmt::Error) -> Self {
        Self::Format { source: error }
    }
}»
fn show(r: std::fmt::Result) -> Result<()> { Ok(r?) }`,
    { others: ["Wrap the error in `Fault::Format`"] },
  ));

test("of two variants that hold it, takes the one that is named after the call", () =>
  expectChange(
    errorVariant,
    `enum Fault { Read(std::io::Error), Write(std::io::Error) }
fn save() -> Result<(), Fault> { Ok(std::fs::write("a", "b")«→.map_err(Fault::Write)»?) }`,
    { others: ["Wrap the error in `Fault::Read`"] },
  ));

test("is silent when no variant holds it", () =>
  expectNoProposal(errorVariant, `enum Fault { Empty } fn f(r: std::fmt::Result) -> Result<(), Fault> { Ok(r?) }`));
