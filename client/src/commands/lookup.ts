import * as vscode from "vscode";
import type { LookupItem } from "../../../protocol/messages";
import type { PageTarget } from "../../../protocol/page";
import { currentEditor } from "../locations";
import type { Panel } from "../panel/panel";
import type { Server } from "../server";
import { reasonOf, withoutIcons } from "../workbench-text";

interface Choice extends vscode.QuickPickItem {
  target?: PageTarget;
}

/** The server searches and ranks; the quick pick only shows its answer. */
export async function lookUp(server: Server, panel: Panel): Promise<void> {
  await panel.settled();
  const uri = currentEditor()?.document.uri.toString();
  const pick = vscode.window.createQuickPick<Choice>();
  pick.title = "Look Up Error Code";
  pick.placeholder = "A code, a lint, a few words, or a pasted compiler message";
  // Not in the stable typings, but without it labels that match the query jump the server's order.
  Object.assign(pick, { sortByLabel: false });
  /** Set when Enter comes before the answer, so that it does not choose from the previous query's list. */
  let acceptsFirst = false;
  let searches = 0;

  /** Nothing is selected when Enter came before the window had drawn the answer. */
  function accept(choice = pick.items.find(({ target }) => target)): void {
    if (!choice?.target) return;
    pick.hide();
    panel.open(choice.target);
  }

  async function search(query: string): Promise<void> {
    const turn = ++searches;
    pick.busy = true;
    acceptsFirst = false;
    const choices = await server
      .request("errata/lookup", { query, uri })
      .then(choicesOf, (error: unknown) => [remark(reasonOf(error))]);
    if (turn !== searches) return;
    pick.items = choices;
    pick.busy = false;
    if (acceptsFirst) accept();
  }

  pick.onDidChangeValue(search);
  pick.onDidAccept(() => (pick.busy ? (acceptsFirst = true) : accept(pick.selectedItems[0])));
  pick.onDidHide(() => {
    searches++;
    pick.dispose();
  });
  pick.show();
  void search("");
}

function choicesOf(items: LookupItem[]): Choice[] {
  if (items.length === 0) return [remark("Nothing matches. Try a code such as E0382, or other words.")];
  return items.flatMap(({ label, description, target, inFile }, index) => {
    const choice = {
      label: `${inFile ? "$(error) " : ""}${withoutIcons(label)}`,
      description: withoutIcons(description),
      alwaysShow: true,
      target,
    };
    // Every list starts with a heading: the window names its choice by position, maybe in the list before.
    const startsGroup = inFile !== items[index - 1]?.inFile;
    const separator = { label: inFile ? "in this file" : "codes", kind: vscode.QuickPickItemKind.Separator };
    return startsGroup ? [separator, choice] : [choice];
  });
}

function remark(text: string): Choice {
  return { label: withoutIcons(text), alwaysShow: true };
}
