import { test } from "vitest";
import { recursiveAsync } from "../../../../../diagnostics/src/fixes/rules/concurrency/recursive-async";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("boxes recursion", () =>
  expectChange(recursiveAsync, `async fn down(n: u8) { if n > 0 { «→Box::pin(»down(n - 1)«→)».await } }`));

test("leaves a call that a macro writes", () =>
  expectNoProposal(recursiveAsync, `macro_rules! again { () => { down().await } } async fn down() { again!() }`));

test("boxes a call that comes back through another function", () =>
  expectChange(recursiveAsync, `async fn ping() { pong().await } async fn pong() { «→Box::pin(»ping()«→)».await }`));
