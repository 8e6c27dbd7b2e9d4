import { test } from "vitest";
import { endBeforeAwait } from "../../../../../diagnostics/src/fixes/rules/concurrency/end-before-await";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { SPAWN } from "./stand-ins";

const task = (body: string) => `${SPAWN}fn f(m: &Mutex<String>) {
    spawn(async move {
        ${body}
    });
}`;

test("puts the guard in a block, and keeps the comments", () =>
  expectChange(
    endBeforeAwait,
    task(`«let mut text = m.lock().unwrap();
        // Marks it.
        text.push('!');→{
            let mut text = m.lock().unwrap();
            // Marks it.
            text.push('!');
        }»
        wait().await;`),
  ));

test("lets the block give what is needed later, in place of a `drop`", () =>
  expectChange(
    endBeforeAwait,
    task(`«let mut text = m.lock().unwrap();
        let last: Option<char> = text.pop();
        drop(text);→let last: Option<char> = {
            let mut text = m.lock().unwrap();
            text.pop()
        };»
        wait().await;
        last`),
  ));

test("copies what the awaited call borrows from it", () =>
  expectChange(
    endBeforeAwait,
    task(`«let text = m.lock().unwrap();→let value = {
            let text = m.lock().unwrap();
            text.clone()
        };»
        report(&«*text→value»).await;`),
  ));

test("leaves a guard that is needed after the wait", () =>
  expectNoProposal(endBeforeAwait, task(`let mut text = m.lock().unwrap(); wait().await; text.clear();`)));
