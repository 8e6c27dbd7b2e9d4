import { test } from "vitest";
import { genericArguments } from "../../../../../diagnostics/src/fixes/rules/items/generic-arguments";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("passes a parameter on", () =>
  expectChange(genericArguments, `struct Cell<T>(T); struct Grid«→<T>»(Vec<Cell«→<T>»>);`));

test("lets a body infer it", () => expectChange(genericArguments, `let _: Vec«→<_>» = vec![1];`));

test("leaves surplus arguments to the compiler", () => expectNoProposal(genericArguments, `let _: Vec<u8, u8, u8>;`));
