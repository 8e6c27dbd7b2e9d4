import { test } from "vitest";
import { missingAsync } from "../../../../../diagnostics/src/fixes/rules/concurrency/missing-async";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("makes the function async and awaits its calls", () =>
  expectChange(
    missingAsync,
    `async fn get() {} «→async »fn load() { get().await } async fn run() { load()«→.await»; }`,
  ));

test("cannot give main a runtime", () => expectNoProposal(missingAsync, `async fn get() {} fn main() { get().await }`));

test("goes on up to the callers that are async already", () =>
  expectChange(
    missingAsync,
    `async fn get() {} «→async »fn load() { get().await } «→async »fn all() { load()«→.await» } fn run() { drop(async { all()«→.await» }); }`,
  ));
