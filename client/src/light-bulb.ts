import type * as vscode from "vscode";
import type { RustAnalyzer } from "./rust-analyzer/presence";
import { quickFixesOf } from "./rust-analyzer/quick-fixes";
import type { Server } from "./server";

type Action = vscode.Command | vscode.CodeAction;

/** The id of the fix that an action of Errata's stands for, and its title without the verdict. */
export function fixOf(action: Action): { offer: string; title: string } | undefined {
  const { data } = action as { data?: { offer?: unknown } };
  return typeof data?.offer === "string" ? (data as { offer: string; title: string }) : undefined;
}

/** No extension can take another's action out of the menu, so where both have a fix, Errata's gives way. */
export async function withoutRepeats(
  actions: Action[],
  { document, range }: { document: vscode.TextDocument; range: vscode.Range },
  rustAnalyzer: RustAnalyzer,
  server: Server,
): Promise<Action[]> {
  const ids = actions.flatMap((action) => fixOf(action)?.offer ?? []);
  const { client } = rustAnalyzer;
  const theirs = client && ids.length > 0 ? await quickFixesOf(client, document, range) : [];
  if (theirs.length === 0) return actions;
  const edits = theirs.flatMap(({ edit }) => edit ?? []);
  const repeated = await server.request("errata/sameFixes", { ids, edits });
  return actions.filter((action) => {
    const fix = fixOf(action);
    return !fix || !(repeated.includes(fix.offer) || theirs.some(({ title }) => title === fix.title));
  });
}
