import { RegistryIndex } from "../../../server/src/authoring/registry-index";
import { inSlices } from "../../../server/src/authoring/slices";
import { Texts } from "../../../server/src/authoring/texts";

/** The registry of a folder, as the language server finds it. */
export async function indexOnce(folder: string) {
  const result = await inSlices(new RegistryIndex(new Texts(), { folders: [folder], registries: [] }).update([]));
  const indexed = result?.registries[0];
  if (!indexed) throw result?.failures[0] ?? new Error(`No registry was found in ${folder}.`);
  return indexed;
}
