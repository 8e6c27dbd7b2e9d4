import { createHash } from "node:crypto";
import type { ArtifactLocation, Fix as SarifFix, Location, Log, Message, Result } from "sarif";
import { changesForSavedText, editsByFile } from "../../../../diagnostics/src/compiler/edits";
import { samePlace } from "../../../../diagnostics/src/compiler/spans";
import type { Span } from "../../../../diagnostics/src/compiler/problem";
import type { Fix } from "../../../../diagnostics/src/fixes/fix";
import { withoutControls } from "../../../../diagnostics/src/render/plain-text";
import { verdictText } from "../../../../diagnostics/src/repair/verdict";
import { version } from "../../../../package.json";
import { readSavedText } from "../../checks/disk-sources";
import { findingsOf, isConfirmed, type Finding } from "../../checks/findings";
import { fixesOf, type Report } from "./report";
import { RepositoryPlaces } from "./repository-places";
import { SarifRules } from "./sarif-rules";
import { inertJson } from "./workflow-commands";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const ROOT = "%SRCROOT%";
/** GitHub shows no more. */
const MOST_RELATED = 100;

export function print(report: Report): void {
  const { open, finder, shown } = report;
  const places = new RepositoryPlaces(open);
  const rules = new SarifRules(report);
  const fingerprintOf = fingerprinter(places);
  const results = findingsOf(open.analysis, finder, shown).map((finding): Result => {
    const { problem, sentence } = finding;
    const { file, region } = places.placeOf(problem);
    const isUsable = (fix: Fix): boolean =>
      fix.standing === "sound" && isConfirmed(fix) && fix.edits.every((edit) => places.has(edit.file));
    const fixes = fixesOf(report, finding).filter(isUsable);
    return {
      ...rules.referenceFor(problem),
      level: problem.level,
      message: messageOf(sentence === problem.message ? sentence : `${sentence}\n${problem.message}`),
      locations: [{ physicalLocation: { artifactLocation: artifactOf(file, places), region } }],
      relatedLocations: relatedLocations(finding, places),
      partialFingerprints: { "errataCause/v1": fingerprintOf(finding) },
      fixes: fixes.length > 0 ? fixes.map((fix) => sarifFix(fix, places)) : undefined,
    };
  });
  const cuts = open.analysis.problems.filter(({ cut }) => cut).map(({ message }) => message);
  const notices = [open.whyNotCompiled ?? [], cuts, open.analysis.check.notices()].flat();
  const toolExecutionNotifications = notices.map((text) => ({ message: messageOf(text) }));
  const log: Log = {
    $schema: SCHEMA,
    version: "2.1.0",
    runs: [
      {
        tool: { driver: { name: "Errata", semanticVersion: version, rules: rules.all } },
        invocations: [{ executionSuccessful: !open.whyNotCompiled, toolExecutionNotifications }],
        originalUriBaseIds: { [ROOT]: { description: { text: "The top of the repository." } } },
        columnKind: "unicodeCodePoints",
        results,
      },
    ],
  };
  process.stdout.write(`${inertJson(JSON.stringify(log, null, 2))}\n`);
}

/** Even in plain text, SARIF reads `{0}` as a placeholder and `[a](b)` as a link. */
function messageOf(text: string): Message {
  const plain = withoutControls(text).replace(/[{}]/g, "$&$&");
  return { text: plain.includes("](") ? plain.replace(/[\\[\]]/g, "\\$&") : plain };
}

function artifactOf(file: string, places: RepositoryPlaces): ArtifactLocation {
  return { uri: places.nameOf(file).split("/").map(encodeURIComponent).join("/"), uriBaseId: ROOT };
}

/** The definition behind the cause, the steps of the story or the compiler's labels, and the cause's other places. */
function relatedLocations({ cause, problem, story }: Finding, places: RepositoryPlaces): Location[] {
  const origin = cause.story?.origin;
  const told: { place: Span; text: string }[] = [
    ...(origin ? [{ place: origin, text: "The definition" }] : []),
    ...(story?.kind === "ownership" ? story.steps : []),
    ...problem.labels.filter(({ text }) => text).map((label) => ({ place: label, text: label.text })),
    ...problem.notes.flatMap(({ labels, message }) => labels.map((place) => ({ place, text: place.text || message }))),
    ...cause.places.map((place) => ({ place, text: "Another place with this cause" })),
  ];
  const kept: typeof told = [];
  for (const each of told) {
    const isNew = ![problem.span, ...kept.map(({ place }) => place)].some((old) => old && samePlace(old, each.place));
    if (isNew && places.has(each.place.file) && kept.length < MOST_RELATED) kept.push(each);
  }
  return kept.map(({ place, text }, index) => ({
    id: index + 1,
    physicalLocation: { artifactLocation: artifactOf(place.file, places), region: places.regionOf(place) },
    message: messageOf(text),
  }));
}

function sarifFix(fix: Fix, places: RepositoryPlaces): SarifFix {
  const artifactChanges = [...editsByFile(fix.edits)].map(([file, edits]) => {
    const asSaved = changesForSavedText(readSavedText(file) ?? "", edits);
    const replacements = edits.map((edit, index) => ({
      deletedRegion: places.regionOf(edit),
      insertedContent: { text: asSaved[index]?.text ?? edit.text },
    }));
    return { artifactLocation: artifactOf(file, places), replacements };
  });
  return { description: messageOf(`${fix.title} (${verdictText(fix)}; ${fix.cost})`), artifactChanges };
}

/** A fingerprint holds no position, so it stays when lines move. Twins are numbered in their order. */
function fingerprinter(places: RepositoryPlaces): (finding: Finding) => string {
  const counts = new Map<string, number>();
  return ({ problem: { code, file, message, span } }) => {
    const name = places.has(file) ? places.nameOf(file) : "";
    const line = span ? places.lineAt(span).replace(/\s+/g, "") : "";
    // The type of a closure names its position.
    const facts = JSON.stringify([code, name, message.replace(/[^\s@]*:\d+:\d+(: \d+:\d+)?/g, ""), line]);
    const hash = createHash("sha256").update(facts).digest("hex").slice(0, 32);
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash}:${counts.get(hash)}`;
  };
}
