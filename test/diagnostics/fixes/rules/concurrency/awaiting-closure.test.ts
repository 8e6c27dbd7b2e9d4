import { test } from "vitest";
import { awaitingClosure } from "../../../../../diagnostics/src/fixes/rules/concurrency/awaiting-closure";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { SPAWN } from "./stand-ins";

test("spawns a block for a closure", () =>
  expectChange(awaitingClosure, `${SPAWN}fn f() { spawn(«move ||→async move» { wait().await }); }`));

test("turns `for_each` into a loop", () =>
  expectChange(
    awaitingClosure,
    `${SPAWN}async fn f(s: &str) { «s.lines().for_each(|line|→for line in s.lines()» «→{ »report(line).await«);→; }» }`,
  ));

test("collects awaited items in a loop", () =>
  expectChange(
    awaitingClosure,
    `${SPAWN}async fn f(s: &str) {
    «→let mut items = Vec::new();
    for line in s.lines() {
        items.push(report(line).await);
    }
    »let _all: Vec<()> = «s.lines().map(|line| report(line).await).collect()→items»;
}`,
  ));

test("gives a thread no future, which it would never run", () =>
  expectNoProposal(awaitingClosure, `${SPAWN}fn f() { std::thread::spawn(|| wait().await); }`));
