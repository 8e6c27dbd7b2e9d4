import { test } from "vitest";
import { sendBounds } from "../../../../../diagnostics/src/fixes/rules/concurrency/send-bounds";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("widens a boxed error behind its alias", () =>
  expectChange(
    sendBounds,
    `type Failure = Box<dyn std::error::Error«→ + Send + Sync»>; fn run() -> Result<(), Failure> { Ok(()) } fn main() { std::thread::spawn(run); }`,
  ));

test("asks it of the user's own trait", () =>
  expectChange(
    sendBounds,
    `trait Clock«→: Send + Sync» {} fn run(clock: std::sync::Arc<dyn Clock>) { std::thread::spawn(move || drop(clock)); }`,
    { others: ["Add `+ Send + Sync` to every `dyn Clock`"] },
  ));

test("leaves types that are no objects", () =>
  expectNoProposal(sendBounds, `let n = std::rc::Rc::new(1); std::thread::spawn(move || drop(n));`));
