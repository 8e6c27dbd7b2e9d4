import { test } from "vitest";
import { lockForms } from "../../../../../diagnostics/src/fixes/rules/concurrency/lock-forms";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { ASYNC_LOCK } from "./stand-ins";

test.each([["«.unwrap()→.await»"], [".await«.unwrap()→»"]])("opens an async lock with `.await` alone: %s", (opening) =>
  expectChange(lockForms, `${ASYNC_LOCK}async fn f(m: Lock) { let _g = m.lock()${opening}; }`),
);

test.each([["«.await→.unwrap()»"], ["«→.unwrap()»"]])("unwraps a standard lock: %s", (opening) =>
  expectChange(lockForms, `async fn f(m: std::sync::Mutex<Vec<u8>>) { m.lock()${opening}.push(1); }`),
);

test("unwraps no other result", () => expectNoProposal(lockForms, `let n = "1".parse::<u8>().pow(2);`));
