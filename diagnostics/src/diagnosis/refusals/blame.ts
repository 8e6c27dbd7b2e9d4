import { applyEdits, type Texts } from "../../compiler/edits";
import type { Problem } from "../../compiler/problem";
import { withChanges, type Sources } from "../../compiler/sources";
import type { FutureNotSend } from "../concurrency/future-not-send";
import { diagnose } from "../diagnosis";
import type { RefusedFunction, WrittenPart } from "./refused-function";
import { Questions, type StandIn } from "./stand-ins";

/** One part of a refused function that is at fault. */
export type Blame =
  | { of: "asynchrony" }
  /** With `isInner`, the wrapper is accepted around another type. */
  | { of: "parameter" | "result"; part: WrittenPart; isInner: boolean }
  | { of: "order"; part: WrittenPart; last: WrittenPart; canSwap: boolean }
  | { of: "future"; held?: FutureNotSend };

/** A type that has nearly every trait, to put in a wrapper. */
const PLAIN = "String";

/** Asks the compiler, in one trial, what is at fault. The smallest change comes first; none where its answers do not tell. */
export async function blameFor(
  refused: RefusedFunction,
  sources: Sources,
  trial: (changed: Texts) => Promise<Problem[]>,
): Promise<Blame[]> {
  const standIns = [refused.isAsync, !refused.isAsync].flatMap((isAsync) => standInsFor(refused, isAsync));
  const questions = new Questions(refused, standIns, sources);
  const changed = applyEdits((file) => sources.read(file), questions.edits);
  const problems = await trial(changed);
  const isAsync = [refused.isAsync, !refused.isAsync].find((each) =>
    questions.accepts({ isAsync: each, parameters: [] }, problems),
  );
  if (isAsync === undefined) return [];
  const accepts = (parameters: readonly string[], result?: string): boolean =>
    questions.accepts({ isAsync, parameters, result }, problems);
  const blames: Blame[] = [...partsAtFault(refused, accepts)];
  if (isAsync !== refused.isAsync) return [{ of: "asynchrony" }, ...blames];
  const error = blames.length === 0 ? questions.sendingError(problems) : undefined;
  if (!error) return blames;
  const held = diagnose(error, withChanges(sources, changed));
  if (held.kind !== "future-not-send") return error.code === "E0277" ? [{ of: "future" }] : [];
  const value = held.value && { ...held.value, at: questions.traceBack(held.value.at) };
  return [{ of: "future", held: { ...held, value, awaitAt: held.awaitAt && questions.traceBack(held.awaitAt) } }];
}

function standInsFor({ parameters, result }: RefusedFunction, isAsync: boolean): StandIn[] {
  const last = parameters.at(-1)?.type ?? "";
  const lists = [
    [],
    ...parameters.flatMap((part) => [[part.type], [aroundPlain(part)]]),
    ...parameters.slice(0, -1).flatMap(({ type }) => [
      [type, last],
      [last, type],
    ]),
  ];
  const results = result ? [result.type, aroundPlain(result)] : [];
  return [
    ...lists.map((list) => ({ isAsync, parameters: list })),
    ...results.map((type) => ({ isAsync, parameters: [], result: type })),
  ];
}

function partsAtFault(
  { parameters, result }: RefusedFunction,
  accepts: (parameters: readonly string[], result?: string) => boolean,
): Blame[] {
  const refused = parameters.filter(({ type }) => !accepts([type]));
  const blames = refused.map((part): Blame => ({ of: "parameter", part, isInner: accepts([aroundPlain(part)]) }));
  // An `impl Trait` stands for a type that only the real body gives.
  if (result && !/\bimpl\b/.test(result.type) && !accepts([], result.type))
    blames.push({ of: "result", part: result, isInner: accepts([], aroundPlain(result)) });
  const last = parameters.at(-1);
  const early = last && parameters.slice(0, -1).find(({ type }) => !accepts([type, last.type]));
  if (!early || refused.length > 0) return blames;
  return [{ of: "order", part: early, last, canSwap: accepts([last.type, early.type]) }, ...blames];
}

function aroundPlain({ type, wraps }: WrittenPart): string {
  return wraps ? type.replace(new RegExp(`<\\s*${wraps.inner}\\s*>`), `<${PLAIN}>`) : type;
}
