import { test } from "vitest";
import { errorImpl } from "../../../../../diagnostics/src/fixes/rules/errors/error-impl";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const USE = `fn run(r: Result<(), Full>) -> Result<(), Box<dyn std::error::Error>> { Ok(r?) }`;

test("makes a type that can be displayed an error", () =>
  expectChange(
    errorImpl,
    `#[derive(Debug)] struct Full; ${USE}
impl std::fmt::Display for Full { fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result { f.write_str("full") } }«→

impl std::error::Error for Full {}»`,
  ));

test("does not make up its text", () => expectNoProposal(errorImpl, `#[derive(Debug)] struct Full; ${USE}`));
