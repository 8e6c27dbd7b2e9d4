import { test } from "vitest";
import { pinValue } from "../../../../../diagnostics/src/fixes/rules/concurrency/pin-value";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const POLL = `use std::future::Future; fn poll(_: impl Future + Unpin) {}`;

test("pins a variable where it is made", () =>
  expectChange(pinValue, `${POLL} fn f() { let mut work = «→std::pin::pin!(»async {}«→)»; poll(&mut work); }`, {
    others: ["Pin `work` in a `Box`"],
  }));

test("pins a parameter first thing", () =>
  expectChange(pinValue, `${POLL} fn f(work: impl Future) { «→let work = std::pin::pin!(work); »poll(work); }`, {
    others: ["Pin `work` in a `Box`"],
  }));

test("leaves other bounds", () => expectNoProposal(pinValue, `${POLL} fn f() { poll(1); }`));
