import { errorCodes, wordingOf, type Reader } from "../reader";

/** A lifetime is declared where it must not be, or where nothing decides it. */
export interface MisdeclaredLifetime {
  kind: "misdeclared-lifetime";
  name: string;
  /** `unconstrained`: only the result of a function type has it. */
  fault: keyof typeof FAULTS;
}

const FAULTS = { reserved: /E0262|E0637/, unused: /E0392/, repeated: /E0496/, unconstrained: /E058[12]/ };

export const misdeclaredLifetime: Reader<MisdeclaredLifetime> = {
  codes: errorCodes("262 392 496 581 582 637"),
  read(evidence) {
    const [name, fault] = [evidence.named(/`('\w+)`/), wordingOf(evidence.code ?? "", FAULTS)];
    return name && fault ? { kind: "misdeclared-lifetime", name, fault } : undefined;
  },
};
