import { test } from "vitest";
import { casts } from "../../../../../diagnostics/src/fixes/rules/types/casts";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("converts to a String", () => expectChange(casts, `fn text(n: u8) -> String { n« as String→.to_string()» }`));

test("leaves an impossible cast alone", () => expectNoProposal(casts, `let v = 1 as Vec<u8>;`));
