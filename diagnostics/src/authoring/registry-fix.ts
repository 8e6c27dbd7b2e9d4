import type { Change } from "../compiler/edits";
import type { RegistryFile } from "../registry/formats/registry-file";
import { locate, type Location } from "./finding";

export interface RegistryEdit extends Location {
  /** With line feeds, whatever the file has. */
  text: string;
}

export interface RegistryFix {
  title: string;
  edits: RegistryEdit[];
  newFile?: { file: string; text: string };
}

export function changeIn(file: RegistryFile, change: Change): RegistryEdit {
  return { ...locate(file, change), text: change.text };
}
