import { describe, expect, test } from "vitest";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import { examplesIn } from "../../../diagnostics/src/guides/examples";
import { causesFor, guideFor } from "../../../diagnostics/src/guides/guide";
import type { Example } from "../../../diagnostics/src/registry/entry";
import { wholeProgram } from "../../../diagnostics/src/registry/doctest";
import type { OwnershipStory } from "../../../diagnostics/src/stories/story";
import { Causes } from "../../../diagnostics/src/diagnosis/causes/causes";
import { tellRefusal } from "../../../diagnostics/src/stories/traits/refusal";
import { trialOf } from "../../support/expect-fix";
import { tellStory } from "../../support/stories";
import { failureOf } from "../../support/case-compiler";
import { checkProgram, rustParser } from "../../support/rustc";
import { GUIDES, rustcProblems } from "./real-tools";

async function errorsIn({ source, edition }: Example) {
  const env: Record<string, string> = source.includes("#![feature(") ? { RUSTC_BOOTSTRAP: "1" } : {};
  return errorsOf(await rustcProblems(wholeProgram(source), [`--edition=${edition}`, "--emit=metadata"], env));
}

/** The first error whose story, or whose cause's, names the guide. */
async function errorSentTo(id: string, { source }: Example) {
  const [checked, parser] = [await checkProgram(source), await rustParser()];
  for (const error of errorsOf(checked.problems)) {
    const refusal = await tellRefusal(error, new Causes(checked, parser), parser, trialOf(source));
    if ((refusal ?? (tellStory(error, checked.sources, parser) as OwnershipStory))?.guide === id) return error;
  }
}

for (const guide of GUIDES) {
  const compilable = guide.causes.filter((cause) => examplesIn(cause).length > 0);
  if (compilable.length === 0) continue;

  describe(guide.id, () => {
    test.each(compilable.map((cause) => [cause.title, cause] as const))("%s", async (_title, cause) => {
      const examples = examplesIn(cause);
      expect(examples.map((example) => example.expect)).toEqual(["fail", "pass"]);

      const errors = await errorsIn(examples[0]!);
      const output = errors.map((error) => error.rendered).join("");
      const promised = guide.patterns.length > 0 ? [null] : examples[0]!.codes;
      expect(new Set(errors.map((error) => error.code)), output).toEqual(new Set(promised));
      const own = guide.byStory
        ? await errorSentTo(guide.id, examples[0]!)
        : errors.find((error) => guideFor(GUIDES, diagnose(error)) === guide);
      expect(own, output).toBeDefined();
      expect(causesFor(guide, diagnose(own!))[0], output).toMatchObject({ title: cause.title, matches: true });

      expect((await errorsIn(examples[1]!)).map((error) => error.rendered)).toEqual([]);
      if (guide.byStory) expect(await failureOf(new Map([["main.rs", examples[1]!.source]]))).toBeNull();
    });
  });
}
