import { test } from "vitest";
import { missingType } from "../../../../../diagnostics/src/fixes/rules/types/missing-type";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes a parameter's type from the callers", () =>
  expectChange(missingType, `fn greet(times: u8, name«→: &str») { drop((times, name)) } fn main() { greet(1, "a"); }`));

test("completes a colon", () =>
  expectChange(missingType, `fn wait(seconds:«→ u64») { drop(seconds) } fn main() { let n: u64 = 1; wait(n); }`));

test("completes an arrow", () => expectChange(missingType, `fn is_odd(n: u8) ->«→ bool» { n % 2 == 1 }`));

test("does not take a type for a name", () => expectNoProposal(missingType, `fn wait(u64) {} fn main() { wait(1); }`));
