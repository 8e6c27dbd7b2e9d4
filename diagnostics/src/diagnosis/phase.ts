import type { Problem } from "../compiler/problem";

/** The order in which the compiler finds errors. An error in one phase can hide those of the later ones. */
export const PHASE = { syntax: 0, names: 1, types: 2, borrows: 3, lints: 4 } as const;

const codes = (numbers: string): ReadonlySet<string> => new Set(numbers.split(" ").map((number) => `E0${number}`));

const SYNTAX = codes("178 584 585 586 670 704 743 748 758 762 763 765 766 768");
const NAMES = codes(
  "106 128 252 254 255 259 260 261 262 263 364 365 401 403 404 405 407 408 409 411 412 415 416 422 423 424 425 426 " +
    "428 429 430 431 432 433 434 435 437 438 530 531 532 573 574 575 576 577 578 583 603 637 659 726",
);
const BORROWS = codes(
  "004 005 080 133 373 381 382 383 384 492 493 499 500 501 502 503 505 506 507 508 509 510 515 521 524 594 596 597 " +
    "621 700 712 713 716",
);

const SYNTAX_MESSAGE =
  /^(expected |unexpected |unknown start of token|mismatched closing|this file contains an unclosed|unterminated |missing (`|type for|parameters|angle)|comparison operators cannot|`<` is interpreted|cast cannot be followed|struct literals are not allowed|no rules expected|lifetime parameters must be declared|`mut` must|invalid format string)/;
const NAME_MESSAGE = /^cannot (find|determine resolution)/;
const BORROW_MESSAGE = /^(lifetime may not live long enough|captured variable cannot escape|borrow of |cannot borrow )/;

export function phaseOf({ code, level, message }: Pick<Problem, "code" | "level" | "message">): number {
  if (level === "warning" || (code !== null && !/^E\d{4}$/.test(code))) return PHASE.lints;
  if (code === null) {
    if (SYNTAX_MESSAGE.test(message)) return PHASE.syntax;
    if (NAME_MESSAGE.test(message)) return PHASE.names;
    return BORROW_MESSAGE.test(message) ? PHASE.borrows : PHASE.types;
  }
  if (SYNTAX.has(code)) return PHASE.syntax;
  if (NAMES.has(code)) return PHASE.names;
  return BORROWS.has(code) ? PHASE.borrows : PHASE.types;
}
