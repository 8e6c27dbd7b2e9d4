import { test } from "vitest";
import { missingAwait } from "../../../../../diagnostics/src/fixes/rules/concurrency/missing-await";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("awaits a future", () =>
  expectChange(missingAwait, `async fn one() -> u8 { 1 } async fn two() -> u8 { one()«→.await» + 1 }`));

test("awaits it before a `?`", () =>
  expectChange(
    missingAwait,
    `async fn one() -> Option<u8> { None } async fn two() -> Option<u8> { Some(one()«→.await»?) }`,
  ));

test("awaits one whose type has a name of its own", () =>
  expectChange(missingAwait, `async fn two() -> u8 { std::future::ready(1u8)«→.await».pow(2) }`));

test("follows it back through a list", () =>
  expectChange(
    missingAwait,
    `async fn one() -> u8 { 1 } async fn all() -> Vec<u8> { let mut v = Vec::new(); v.push(one()«→.await»); v }`,
  ));

test("awaits a variable that is named as a future where it is used", () =>
  expectChange(
    missingAwait,
    `async fn one() -> u8 { 1 } async fn two() -> u8 { let task = one(); println!(); task«→.await» }`,
    {
      others: ["Await `one()`"],
    },
  ));

test("leaves plain values", () => expectNoProposal(missingAwait, `async fn size(s: &str) -> u8 { s.trim().len() }`));
