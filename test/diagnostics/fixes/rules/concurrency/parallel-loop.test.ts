import { test } from "vitest";
import { parallelLoop } from "../../../../../diagnostics/src/fixes/rules/concurrency/parallel-loop";
import { expectChange, expectNoProposal } from "../../../../support/marked-change";
import { PARALLEL } from "./stand-ins";

const COLLECT = "Collect the results in parallel, then loop over them";

test("runs the body with `for_each`, and skips an item by returning", () =>
  expectChange(
    parallelLoop,
    `${PARALLEL}fn f(all: Par) { «for n in all.par_iter()→all.par_iter().for_each(|n|» { if n == 0 { «continue→return»; } loop { continue; } }«→);» }`,
    { others: [COLLECT] },
  ));

test("passes an error on with `try_for_each`", () =>
  expectChange(
    parallelLoop,
    `${PARALLEL}fn f(all: Par, check: fn(u8) -> Result<(), u8>) -> Result<(), u8> { «for n in all.par_iter()→all.par_iter().try_for_each(|n|» { check(n)?; «→Ok::<_, u8>(()) »}«→)?;» Ok(()) }`,
    { others: [COLLECT] },
  ));

test("keeps the order of what the body prints", () =>
  expectChange(
    parallelLoop,
    `${PARALLEL}fn f(all: Par) { for n in all.par_iter().map(|n| n + 1)«→.collect::<Vec<_>>()» { println!("{n}"); } }`,
    { others: ["Run the loop's body with `for_each`"] },
  ));

test("leaves other things that are no iterators", () => expectNoProposal(parallelLoop, `for _ in 3 {}`));
