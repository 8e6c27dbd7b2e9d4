import { unknownName } from "./unknown-name";

export const NAME_READERS = [unknownName] as const;
