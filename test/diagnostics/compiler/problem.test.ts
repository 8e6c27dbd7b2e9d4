import { expect, test } from "vitest";
import { distinctProblems, errorsOf } from "../../../diagnostics/src/compiler/problem";
import { checkProgram } from "../../support/rustc";

test("an error is listed once, though the test build prints its type with a path", async () => {
  const program = `mod shop { pub struct Order; }
#[cfg(test)] mod tests { pub struct Order; }
fn main() { let _ = shop::Order + 1; }`;
  const builds = [await checkProgram(program), await checkProgram(program, { args: ["--test"] })];
  const errors = builds.flatMap(({ problems }) => errorsOf(problems));
  expect(new Set(errors.map(({ message }) => message)).size).toBe(2);
  expect(distinctProblems(errors)).toHaveLength(1);
});
