import { startOfEntry } from "../../project/changes/uses/roles";
import { nameBefore } from "../../syntax/loose/expressions";
import { stretch, type Linked } from "../../syntax/loose/linked-tokens";
import { only, rewrite, type Mender, type Rewrite } from "./mending";

export const mendName: Mender<"renamed"> = ({ token }, { was, now }) => {
  if (token.text !== was.name) return [];
  const renamed = was.kind === "field" ? renameField(token, now.name) : undefined;
  const isVariable = was.kind === "parameter" && isShorthand(token);
  const plain = rewrite(token, isVariable ? `${was.name}: ${now.name}` : now.name);
  return [{ aspect: "name", at: token, options: only(renamed ?? plain), isNaming: true }];
};

/** In `Date { mon }` the name is a variable's too, which stays. */
function renameField(token: Linked, name: string): Rewrite | undefined {
  const entry = stretch(startOfEntry(token), token);
  if (isShorthand(token)) return rewrite(entry, `${name}: `, entry);
  const value = token.next?.text === ":" ? token.next.next : undefined;
  return value?.text === name && endsEntry(value) ? rewrite(stretch(token, value), name) : undefined;
}

function isShorthand(token: Linked): boolean {
  const record = token.opener?.text === "{" ? nameBefore(token.opener) : undefined;
  const isRecord = /^\p{Lu}/u.test(record?.text ?? "") || record?.previous?.text === "$";
  const isBody = /^(->|[=!]=)$/.test(record?.previous?.text ?? "");
  return isRecord && !isBody && /^[{,\]]$/.test(startOfEntry(token).previous?.text ?? "") && endsEntry(token);
}

function endsEntry({ next }: Linked): boolean {
  return next?.text === "," || next?.text === "}";
}
