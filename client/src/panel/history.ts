import type { PageTarget } from "../../../protocol/page";

/** Where the panel has been. Plain data, since the webview keeps it across a reload. */
export interface History {
  targets: readonly PageTarget[];
  index: number;
}

export const NO_HISTORY: History = { targets: [], index: -1 };
const MOST_TARGETS = 50;
/** The history is stored again with every page, so it keeps no large logs. */
const LONGEST_STORED_OUTPUT = 100_000;

export function currentTarget({ targets, index }: History): PageTarget | undefined {
  return targets[index];
}

export function visit(history: History, target: PageTarget): History {
  if (isSameTarget(currentTarget(history), target)) return replaceCurrent(history, target);
  const targets = [...history.targets.slice(0, history.index + 1), target].slice(-MOST_TARGETS);
  return { targets, index: targets.length - 1 };
}

export function replaceCurrent({ targets, index }: History, target: PageTarget): History {
  return { targets: targets.with(index, target), index };
}

export function travel(history: History, steps: number): History {
  return history.targets[history.index + steps] ? { ...history, index: history.index + steps } : history;
}

export function isSameTarget(one: PageTarget | undefined, other: PageTarget): boolean {
  if (one?.kind === "entry" && other.kind === "entry") return one.code === other.code;
  if (one?.kind === "output" && other.kind === "output") return one.text === other.text;
  if (one?.kind !== "problem" || other.kind !== "problem" || one.uri !== other.uri) return false;
  if (one.id !== undefined && other.id !== undefined) return one.id === other.id;
  return (
    one.code === other.code &&
    one.position.line === other.position.line &&
    one.position.character === other.position.character
  );
}

export function storable(history: History): History {
  const fits = (target: PageTarget): boolean => target.kind !== "output" || target.text.length <= LONGEST_STORED_OUTPUT;
  const targets = history.targets.filter(fits);
  const upToCurrent = history.targets.slice(0, history.index + 1).filter(fits).length;
  return { targets, index: Math.min(Math.max(upToCurrent - 1, 0), targets.length - 1) };
}

/** What was stored may come from another version of Errata. */
export function restoredHistory(stored: unknown): History {
  const { targets, index } = (stored ?? {}) as Partial<History>;
  const isWhole = Array.isArray(targets) && targets.every(isPageTarget) && Number.isInteger(index);
  return isWhole && index !== undefined && targets[index] ? { targets, index } : NO_HISTORY;
}

export function isPageTarget(value: unknown): value is PageTarget {
  const target = value as PageTarget | null | undefined;
  if (target?.kind === "entry") return typeof target.code === "string";
  if (target?.kind === "output") return typeof target.text === "string";
  return target?.kind === "problem" && typeof target.uri === "string" && typeof target.position?.line === "number";
}
