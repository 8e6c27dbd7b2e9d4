import { test } from "vitest";
import { unwrap } from "../../../../../diagnostics/src/fixes/rules/scaffolds/unwrap";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("offers it as a scaffold", () =>
  expectChange(unwrap, `fn first(v: Vec<u8>) -> u8 { v.into_iter().next()«→.unwrap()» }`, { scaffold: true }));

test("leaves plain values alone", () => expectNoProposal(unwrap, `let n: u8 = true;`));
