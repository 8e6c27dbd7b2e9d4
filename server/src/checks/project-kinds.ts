import { CargoProject } from "./cargo/cargo-project";
import { findStandpoint } from "./cargo/layout/standpoint";
import { LoneFile } from "./lone-file";
import { isManifest } from "./paths";
import type { CheckSettings, Project } from "./project";
import { scratchEditionOf } from "./scratch-files";

export async function projectAt(entry: string, settings: CheckSettings): Promise<Project> {
  if (isManifest(entry)) {
    const { standpoint, members } = await findStandpoint(entry, settings);
    return new CargoProject(standpoint, members, settings);
  }
  const edition = scratchEditionOf(entry) ?? settings.check.edition;
  return new LoneFile(entry, { ...settings, check: { ...settings.check, edition } });
}
