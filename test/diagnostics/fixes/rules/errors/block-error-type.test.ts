import { test } from "vitest";
import { blockErrorType } from "../../../../../diagnostics/src/fixes/rules/errors/block-error-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const others = ["Say that the error is `Box<dyn std::error::Error + Send + Sync>`"];

test("gives a block the error of the function around it", () =>
  expectChange(
    blockErrorType,
    `async fn f() -> std::io::Result<bool> { let work = async { std::fs::read("a")?; «Ok→Ok::<_, std::io::Error>»(1) }; Ok(work.await.is_ok()) }`,
    { others },
  ));

test("doubts an error that a detached task would keep to itself", () =>
  expectChange(
    blockErrorType,
    `fn spawn<F>(_: F) {} fn f() { spawn(async { std::fs::read("a")?; «→Ok::<_, Box<dyn std::error::Error + Send + Sync>>(()) »}); }`,
    { doubt: /goes unseen/ },
  ));

test("leaves other types that are not inferred", () => expectNoProposal(blockErrorType, `let list = Vec::new();`));
