import { test } from "vitest";
import { dropBounds } from "../../../../../diagnostics/src/fixes/rules/items/drop-bounds";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("puts the bounds on the type", () =>
  expectChange(dropBounds, `struct Guard<T«→: Clone»>(T); impl<T: Clone> Drop for Guard<T> { fn drop(&mut self) {} }`, {
    others: ["Implement `Drop` for every `Guard`"],
  }));

test("leaves a foreign type alone", () => expectNoProposal(dropBounds, `impl Drop for &u8 { fn drop(&mut self) {} }`));
