import { test } from "vitest";
import { boxedReceiver } from "../../../../../diagnostics/src/fixes/rules/items/boxed-receiver";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("takes a box to consume a trait object", () =>
  expectChange(boxedReceiver, `trait Job { fn run(self«→: Box<Self>»); } fn run(job: Box<dyn Job>) { job.run() }`));

test("leaves a method of another crate", () =>
  expectNoProposal(
    boxedReceiver,
    `fn use_up(items: Box<dyn IntoIterator<Item = u8, IntoIter = std::vec::IntoIter<u8>>>) { (*items).into_iter(); }`,
  ));
