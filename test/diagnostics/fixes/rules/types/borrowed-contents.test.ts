import { test } from "vitest";
import { borrowedContents } from "../../../../../diagnostics/src/fixes/rules/types/borrowed-contents";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("lends the contents of an option", () =>
  expectChange(borrowedContents, `fn name(of: &Option<String>) -> Option<&str> { of«→.as_deref()» }`));

test("copies what an option lends", () =>
  expectChange(borrowedContents, `fn first(all: &[u8]) -> Option<u8> { all.first()«→.copied()» }`));

test("leaves contents of another type", () =>
  expectNoProposal(borrowedContents, `fn name(of: &Option<u8>) -> Option<&str> { of }`));
