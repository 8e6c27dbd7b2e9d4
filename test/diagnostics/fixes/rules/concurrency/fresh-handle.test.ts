import { test } from "vitest";
import { freshHandle } from "../../../../../diagnostics/src/fixes/rules/concurrency/fresh-handle";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { SPAWN } from "./stand-ins";

const program = (type: string, body: string) =>
  `${SPAWN}struct ${type}(*const u8); fn get() -> ${type} { todo!() } fn f() { spawn(async { ${body} }); }`;

test("fetches the thread's handle at each use", () =>
  expectChange(
    freshHandle,
    program("ThreadDice", `«let dice = get(); →»loop { «dice→get()».0.is_null(); wait().await; }`),
  ));

test("leaves a value that may have a state of its own", () =>
  expectNoProposal(
    freshHandle,
    program("Counter", `let counter = get(); loop { counter.0.is_null(); wait().await; }`),
  ));
