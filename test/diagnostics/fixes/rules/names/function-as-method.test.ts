import { test } from "vitest";
import { functionAsMethod } from "../../../../../diagnostics/src/fixes/rules/names/function-as-method";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("passes the receiver as the function takes it", () =>
  expectChange(
    functionAsMethod,
    `fn scale(_: &mut Vec<u8>, _: u8) {} fn main() { let mut v = vec![1]; «v.scale(→scale(&mut v, »2); }`,
  ));

test("needs a parameter for the receiver", () =>
  expectNoProposal(functionAsMethod, `fn scale(_: u8) {} fn main() { vec![1].scale(2); }`));
