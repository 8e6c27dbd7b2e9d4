import { beforeAll, describe, expect, test } from "vitest";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { Evidence } from "../../../diagnostics/src/diagnosis/evidence";
import { shortType } from "../../../diagnostics/src/syntax/type-names";
import { newestToolchain, oldToolchain } from "../../../scripts/tools/toolchains";
import { families, firstError, type Toolchain } from "./conformance";

let oldest: Toolchain, newest: Toolchain;
beforeAll(async () => {
  [oldest, newest] = [await oldToolchain(), await newestToolchain()];
});

/** Each fact as text. A place is given by where it starts, since compilers underline more or less of the same code. */
async function factsOf(source: string, toolchain: Toolchain) {
  const { problem, sources } = await firstError(source, toolchain);
  const { problem: _problem, at: _at, ...facts } = diagnose(problem, sources);
  const shown = (_key: string, value: never) => {
    const { pieces, file, start } = value ?? {};
    if (pieces) return shortType(value);
    return file ? `‹${/^\s*\S{0,12}/.exec(source.slice(start))![0]}›` : value;
  };
  const given = Object.entries(facts).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [name, JSON.stringify(value, shown).replaceAll('"', "")]));
}

describe.each(families)("$family", ({ family, cases, readers }) => {
  test.each(cases)("$kind has the same facts on the oldest Rust and the newest: $source", async (program) => {
    const [old, recent] = await Promise.all([factsOf(program.source, oldest), factsOf(program.source, newest)]);
    expect([old.kind, recent.kind]).toEqual([program.kind, program.kind]);
    const differing = Object.keys({ ...old, ...recent }).filter((fact) => old[fact] !== recent[fact]);
    const shown = differing.map((fact) => `${fact}: ${old[fact]} on 1.63, ${recent[fact]} on the newest`);
    expect(differing.sort(), shown.join("\n")).toEqual(Object.keys(program.differs).sort());
  });

  test("every reader has a program", async () => {
    let untried = readers;
    for (const { kind, source } of cases) {
      const { problem, sources } = await firstError(source, newest);
      const evidence = new Evidence(problem, problem.span!, sources);
      untried = untried.filter((each) => !each.codes.includes(problem.code) || each.read(evidence)?.kind !== kind);
    }
    expect(untried.map(({ codes }) => `the reader of ${codes.join(", ")}`)).toEqual([]);
  });

  // The oldest compiler never changes, so neither does this record.
  test("the facts are those on record", async () => {
    const lines = [];
    for (const { source } of cases) {
      const facts = Object.entries(await factsOf(source, oldest)).filter(([, value]) => value !== "[]");
      lines.push(source, ...facts.map(([name, value]) => `  ${name}: ${value}`), "");
    }
    await expect(lines.join("\n")).toMatchFileSnapshot(`facts/${family}.txt`);
  });
});
