import { codeMentions } from "../compiler/code-mentions";
import { logLines } from "../compiler/rendered-lines";
import { readCompilerOutput } from "../compiler/rendered-output";
import { diagnose } from "../diagnosis/diagnosis";
import { guideFor, type Guide } from "../guides/guide";
import { normalizeCode } from "../registry/codes";
import { messageOf, type Message } from "./documents";

/** For a description, the headline is its first line. */
export interface Query extends Message {
  /** Codes, lints and guides that the text names outright, in order. */
  named: string[];
}

/** The first error of a build's log is well within this. */
const MOST_CHARACTERS = 200_000;
/** Longer than any headline that is not mostly the name of a type. */
const MOST_HEADLINE = 1000;
const MOST_DETAILS = 2000;

export function readQuery(pasted: string, guides: readonly Guide[]): Query {
  const text = pasted.slice(0, MOST_CHARACTERS).trim();
  const { headline, details, named } = readOutput(text, guides) ?? readWords(text, guides);
  return { named, headline: headline.slice(0, MOST_HEADLINE), details: details.slice(0, MOST_DETAILS) };
}

function readOutput(text: string, guides: readonly Guide[]): Query | undefined {
  const problems = readCompilerOutput(text);
  const errorsFirst = problems.toSorted((a, b) => Number(a.level !== "error") - Number(b.level !== "error"));
  const named = errorsFirst.flatMap((problem) =>
    [guideFor(guides, diagnose(problem))?.id ?? [], problem.code ?? []].flat(),
  );
  return errorsFirst[0] && { ...messageOf(errorsFirst[0]), named };
}

function readWords(text: string, guides: readonly Guide[]): Query {
  const [headline = "", ...rest] = logLines(text);
  const name = normalizeCode(text);
  const named = [
    ...(name ? [text, name, `clippy::${name}`] : []),
    ...codeMentions(text).map(({ code }) => code),
    // An editor shows a message without the `error:` before it.
    ...(readOutput(`error: ${text}`, guides)?.named ?? []),
  ];
  return { named, headline, details: rest.join("\n") };
}
