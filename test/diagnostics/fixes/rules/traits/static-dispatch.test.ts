import { test } from "vitest";
import { staticDispatch } from "../../../../../diagnostics/src/fixes/rules/traits/static-dispatch";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("makes the function generic", () => expectChange(staticDispatch, `fn copy(_: &«dyn→impl» Clone) {}`));

test("leaves a field", () => expectNoProposal(staticDispatch, `struct Holder(Box<dyn Clone>);`));
