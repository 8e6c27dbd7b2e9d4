import { test } from "vitest";
import { missingArms } from "../../../../../diagnostics/src/fixes/rules/scaffolds/missing-arms";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";

test("lists every missing variant, indented like the other arms", () =>
  expectChange(
    missingArms,
    `enum Op { Add, Sub, Neg(u8), Mul { by: u8 }, Div }
fn run(op: Op) {
	match op {
		Op::Add => drop(1)«→,» // the usual one«→
		Op::Sub => todo!(),
		Op::Neg(..) => todo!(),
		Op::Mul { .. } => todo!(),
		Op::Div => todo!(),»
	}
}`,
    { scaffold: true },
  ));

test("fills an empty match", () =>
  expectChange(
    missingArms,
    `fn run(n: Option<u8>) {
    match n {«→
        None => todo!(),
        Some(_) => todo!(),
    »}
}`,
    { scaffold: true },
  ));

test("leaves a match that a macro writes", () =>
  expectNoProposal(missingArms, `macro_rules! m { ($e:expr) => { match $e { true => () } } } m!(true);`));
