import { test } from "vitest";
import { ownConversion } from "../../../../../diagnostics/src/fixes/rules/types/own-conversion";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

const ID = `struct Id(u32); impl From<u32> for Id { fn from(n: u32) -> Id { Id(n + 1) } }`;

test("goes through the user's From", () => expectChange(ownConversion, `${ID} fn id(n: u32) -> Id { n«→.into()» }`));

test("needs one for the value's type", () => expectNoProposal(ownConversion, `${ID} fn id(n: i8) -> Id { n }`));
