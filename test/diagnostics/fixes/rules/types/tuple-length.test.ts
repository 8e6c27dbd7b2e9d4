import { test } from "vitest";
import { tupleLength } from "../../../../../diagnostics/src/fixes/rules/types/tuple-length";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("ignores the last part", () => expectChange(tupleLength, `let (_a, _b«→, _») = (1, 2, 3);`));

test("cannot name more parts than there are", () => expectNoProposal(tupleLength, `let (a, b, c) = (1, 2);`));
