import { deprecatedUse } from "./deprecated-use";
import { duplicateDefinition } from "./duplicate-definition";
import { invalidVisibility } from "./invalid-visibility";
import { misusedName } from "./misused-name";
import { noDefaultVariant } from "./no-default-variant";
import { privateItem } from "./private-item";
import { unknownName } from "./unknown-name";

export const NAME_READERS = [
  deprecatedUse,
  noDefaultVariant,
  privateItem,
  duplicateDefinition,
  invalidVisibility,
  misusedName,
  unknownName,
] as const;
