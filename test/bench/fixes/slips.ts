import { applyChanges } from "../../../diagnostics/src/compiler/edits";
import { errorsOf } from "../../../diagnostics/src/compiler/problem";
import { rustParser } from "../../support/rustc";
import { checkSource } from "../check-source";
import { workingPrograms, type DocProgram } from "../programs";
import { roller, shuffled, type Half } from "../seeded";
import { steadyOutput } from "./program-output";
import { SLIP_KINDS } from "./slip-kinds";

const SLIP_COUNT = 1100;

export interface Slip extends DocProgram {
  kind: string;
  half: Half;
  original: DocProgram;
}

/** By page, since the listings of one page are often one program as it grows. */
function halfOf(program: DocProgram): Half {
  return roller(program.name.split("#")[0])(2) === 0 ? "tuning" : "held-out";
}

/** Makes macro calls look like function calls and arrays, so that their arguments get a syntax tree. */
function withMacrosOpened(source: string) {
  return source.replace(/\bvec!\[/g, "    [").replace(/(?<=\w)!\(/g, " (");
}

/** For each kind, every slip that could be made: one from each program, then a second from each, and so on. */
async function possibleSlips(programs: DocProgram[]) {
  const parser = await rustParser();
  const byKind = new Map(Object.keys(SLIP_KINDS).map((kind) => [kind, [] as Slip[][]]));
  for (const original of shuffled(programs, ({ source }) => source)) {
    const opened = parser.parse(withMacrosOpened(original.source))!;
    const tree = opened.rootNode.hasError ? parser.parse(original.source)! : opened;
    for (const [kind, rounds] of byKind) {
      const ways = SLIP_KINDS[kind]!(tree.rootNode, roller(original.source));
      const sources = new Set(ways.map((changes) => applyChanges(original.source, changes)));
      sources.delete(original.source);
      shuffled([...sources], (source) => source).forEach((source, round) => {
        const name = `${original.name}/${kind}-${round + 1}`;
        (rounds[round] ??= []).push({ ...original, name, source, kind, half: halfOf(original), original });
      });
    }
    for (const each of new Set([opened, tree])) each.delete();
  }
  return [...byKind.values()].map((rounds) => rounds.flat());
}

async function takeUsable(queue: Slip[]) {
  for (let slip = queue.shift(); slip; slip = queue.shift()) {
    if ((await steadyOutput(slip.original)) === null) continue;
    if (errorsOf((await checkSource(slip.source, slip.edition)).problems).length > 0) return slip;
  }
  return undefined;
}

/** Working programs with one slip each that stops them compiling. The kinds take turns until one runs out. */
export async function seededSlips() {
  const queues = await possibleSlips(await workingPrograms());
  const slips: Slip[] = [];
  while (slips.length < SLIP_COUNT && queues.some((queue) => queue.length > 0)) {
    for (const queue of queues) {
      const slip = await takeUsable(queue);
      if (slip) slips.push(slip);
    }
  }
  return slips;
}
