import { duplicateDefinition } from "./duplicate-definition";
import { invalidVisibility } from "./invalid-visibility";
import { misusedName } from "./misused-name";
import { privateItem } from "./private-item";
import { unknownName } from "./unknown-name";

export const NAME_READERS = [privateItem, duplicateDefinition, invalidVisibility, misusedName, unknownName] as const;
