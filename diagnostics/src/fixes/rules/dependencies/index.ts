import type { FixRule } from "../../fix";
import { foreignImport } from "./items/foreign-import";
import { libraryModule } from "./items/library-module";
import { entryPoint } from "./macros/entry-point";
import { fieldAttribute } from "./macros/field-attribute";
import { foreignDerive } from "./macros/foreign-derive";
import { macroUse } from "./macros/macro-use";
import { traitAttribute } from "./macros/trait-attribute";
import { addDependency } from "./manifest/add-dependency";
import { alignVersions } from "./manifest/align-versions";
import { enableFeature } from "./manifest/enable-feature";
import { raiseEdition } from "./manifest/raise-edition";
import { deprecatedItem } from "./versions/deprecated-item";
import { movedItem } from "./versions/moved-item";
import { rangeArgument } from "./versions/range-argument";
import { renamedItem } from "./versions/renamed-item";

export const DEPENDENCY_RULES: readonly FixRule[] = [
  enableFeature,
  addDependency,
  raiseEdition,
  alignVersions,
  libraryModule,
  macroUse,
  foreignImport,
  foreignDerive,
  entryPoint,
  traitAttribute,
  fieldAttribute,
  renamedItem,
  movedItem,
  deprecatedItem,
  rangeArgument,
];
