import { test } from "vitest";
import { closureSignature } from "../../../../../diagnostics/src/fixes/rules/types/closure-signature";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("drops a wrong annotation", () => expectChange(closureSignature, `let _ = [1u8].iter().map(|n«: u8→»| n + 1);`));

test("takes the arguments that it is given", () => expectChange(closureSignature, `let _ = Some(1).map(|«→_»| 2);`));

test("keeps a parameter that is used", () =>
  expectNoProposal(closureSignature, `let _ = Some(1).unwrap_or_else(|n: u8| n);`));
