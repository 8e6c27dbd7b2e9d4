import { test } from "vitest";
import { parallelExtend } from "../../../../../diagnostics/src/fixes/rules/concurrency/parallel-extend";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { PARALLEL } from "./stand-ins";

const program = (call: string) => `${PARALLEL}fn f(all: Par) { let mut out: Vec<u8> = Vec::new(); ${call}; }`;

test("extends the list in order", () =>
  expectChange(
    parallelExtend,
    program(`«all.par_iter().for_each(|n| out.push(n * 2))→out.par_extend(all.par_iter().map(|n| n * 2))»`),
  ));

test("leaves a push that is made only for some", () =>
  expectNoProposal(parallelExtend, program(`all.par_iter().for_each(|n| if n > 0 { out.push(n) })`)));
