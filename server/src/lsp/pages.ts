import { readCompilerOutput } from "../../../diagnostics/src/compiler/rendered-output";
import { diagnose } from "../../../diagnostics/src/diagnosis/diagnosis";
import type { Entry } from "../../../diagnostics/src/registry/entry";
import type { Page, PageLink, PageTarget } from "../../../protocol/page";
import { LIMITS } from "../system/limits";
import { problemPage } from "./problem-page";
import type { Services } from "./services";
import { topic } from "./topic";
import { knownCodesIn } from "./written-codes";

const MOST_LINKS = 100;

export function page(services: Services, target: PageTarget): Page {
  switch (target.kind) {
    case "entry":
      return entryPage(services, target.code);
    case "problem":
      return problemPage(services, target);
    case "output":
      return outputPage(services, target.text);
  }
}

export function entryLink({ code, title }: Pick<Entry, "code" | "title">): PageLink {
  return { label: code, description: title, target: { kind: "entry", code } };
}

function entryPage(services: Services, code: string): Page {
  const known = topic(services, code);
  if (known) return { ...known, target: { kind: "entry", code: known.code ?? code } };
  const links = services.catalog.nearest(code).map(entryLink);
  const notice = `\`${code.slice(0, 80)}\` is not a known error code or lint.${links.length > 0 ? " These are the nearest." : ""}`;
  return { target: { kind: "entry", code }, code: null, title: "Unknown code", notice, links };
}

function outputPage(services: Services, whole: string): Page {
  const text = whole.slice(0, LIMITS.logBytes);
  const target = { kind: "output", text } as const;
  const problems = readCompilerOutput(text).sort((a, b) => Number(a.level !== "error") - Number(b.level !== "error"));
  const explained = problems.flatMap((problem) => {
    const code =
      (problem.code && services.catalog.find(problem.code)?.entry.code) ??
      services.guides.forDiagnosis(diagnose(problem))?.id;
    return code ? [{ problem, code }] : [];
  });
  const links =
    explained.length > 0
      ? explained.map(({ problem, code }) =>
          entryLink({ code, title: `${problem.message}${problem.file && ` (${problem.file}:${problem.line})`}` }),
        )
      : text.split("\n").flatMap((line) => knownCodesIn(services, line).map(({ entry }) => entryLink(entry)));
  const distinct = [...new Map(links.map((link) => [`${link.label} ${link.description}`, link])).values()];
  const general = distinct[0] && topic(services, distinct[0].label, explained[0] && diagnose(explained[0].problem));
  if (!general) {
    return {
      target,
      code: null,
      title: "Compiler output",
      links: [],
      notice: "No error code or known message is in this text. Select the compiler's output from `error` onwards.",
    };
  }
  const cuts = [
    text.length < whole.length && `Only the first ${LIMITS.logBytes} characters were read.`,
    distinct.length > MOST_LINKS && `The first ${MOST_LINKS} of ${distinct.length} problems are listed.`,
  ];
  return {
    ...general,
    target,
    links: distinct.slice(0, MOST_LINKS),
    notice: cuts.filter(Boolean).join(" ") || undefined,
  };
}
