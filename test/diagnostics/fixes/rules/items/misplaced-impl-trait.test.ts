import { test } from "vitest";
import { misplacedImplTrait } from "../../../../../diagnostics/src/fixes/rules/items/misplaced-impl-trait";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("infers a variable's type", () => expectChange(misplacedImplTrait, `let _f«: impl Fn()→» = || ();`));

test("makes a field's type a parameter", () =>
  expectChange(misplacedImplTrait, `struct Button«→<T: Fn()>» { click: «impl Fn()→T» }`));

test("leaves a constant alone", () => expectNoProposal(misplacedImplTrait, `const N: impl Copy = 1;`));
