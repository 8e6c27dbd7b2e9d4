import type { Change } from "../../project/changes/change";
import { mendMember } from "./by-rule";
import { mendCall } from "./calls";
import { mendGenerics } from "./generics";
import type { Mender, Mending, Scene, Use } from "./mending";
import { mendPlace } from "./moves";
import { mendRecord } from "./records";
import { mendName } from "./rename";
import { mendResult } from "./results";

const MENDERS: { [K in Change["kind"]]?: Mender<K> } = {
  renamed: mendName,
  moved: mendPlace,
  parameters: mendCall,
  fields: mendRecord,
  result: mendResult,
  generics: mendGenerics,
  added: mendMember,
};

export function canBeFollowed({ kind }: Change): boolean {
  return kind in MENDERS;
}

/** What one use needs in order to follow a change. A mender that throws leaves its place as it is. */
export function mendingsFor(use: Use, change: Change, scene: Scene): Mending[] {
  try {
    return (MENDERS[change.kind] as Mender<Change["kind"]> | undefined)?.(use, change, scene) ?? [];
  } catch (error) {
    scene.onFailure?.({ name: `follow ${change.kind}` }, error);
    return [{ aspect: "failure", at: use.token, options: [] }];
  }
}
