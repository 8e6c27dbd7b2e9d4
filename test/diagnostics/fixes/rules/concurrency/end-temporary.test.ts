import { test } from "vitest";
import { endTemporary } from "../../../../../diagnostics/src/fixes/rules/concurrency/end-temporary";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { SPAWN } from "./stand-ins";

const task = (body: string) => `${SPAWN}fn f(m: &Mutex<String>) { spawn(async move { ${body} }); }`;

test("computes what an `if let` matches ahead", () =>
  expectChange(
    endTemporary,
    task(`«→let pop = m.lock().unwrap().pop(); »if let Some(_) = «m.lock().unwrap().pop()→pop» { wait().await; }`),
  ));

test("computes what a `while let` matches anew on each round", () =>
  expectChange(
    endTemporary,
    task(`while let Some(_) = «→{ let pop = »m.lock().unwrap().pop()«→; pop }» { wait().await; }`),
  ));

test("leaves a variable", () => expectNoProposal(endTemporary, task(`let _text = m.lock().unwrap(); wait().await;`)));
