import fc from "fast-check";
import { expect, test } from "vitest";
import { sourcesOf } from "../../../../diagnostics/src/compiler/sources";
import { diagnose } from "../../../../diagnostics/src/diagnosis/diagnosis";
import { candidatesFor } from "../../../../diagnostics/src/fixes/candidates";
import { RULES } from "../../../../diagnostics/src/fixes/rules/all-rules";
import { newestToolchain } from "../../../../scripts/tools/toolchains";
import { rethrow } from "../../../support/expect-fix";
import { rustParser } from "../../../support/rustc";
import { families, firstError } from "../../diagnosis/conformance";

const ELSEWHERE = `use std::rc::Rc;
#[derive(Copy)] enum Shape<T> { Dot(T, Shape<T>), Line { len: str } }
impl<T> Area for Shape<T> { /// doc
  fn area(self) -> u8 { let n = *by ** 2 / size("a")?; match self { Dot(..) => vec![n, 1], _ => |x: u8| n as f64 } }
}`;

test("no rule throws or edits outside the file, whatever is cut from the code and whatever stands at the error", async () => {
  const [parser, toolchain] = [await rustParser(), await newestToolchain()];
  for (const { source } of families.flatMap(({ cases }) => cases)) {
    const { problem } = await firstError(source, toolchain);
    const spoil = (own: boolean, cut: number, length: number) => {
      const whole = own ? source : ELSEWHERE.repeat(2).slice(cut * 2);
      const text = (whole.slice(0, cut) + whole.slice(cut + length)).padEnd(source.length);
      const sources = sourcesOf(new Map([["lib.rs", text]]));
      const { kind } = diagnose(problem, sources);
      // The engine drops a proposal that it cannot apply, so they are looked at on their way.
      const watched = RULES.filter((rule) => rule.kinds.includes(kind)).map((rule) => ({
        ...rule,
        propose(context: Parameters<typeof rule.propose>[0]) {
          const edits = rule.propose(context).flatMap((proposal) => proposal.edits);
          expect(edits.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
          return [];
        },
      }));
      candidatesFor(problem, { sources, problems: [problem] }, parser, watched, rethrow);
    };
    fc.assert(fc.property(fc.boolean(), fc.nat(source.length), fc.nat(12), spoil), { seed: 3, numRuns: 10 });
  }
});
