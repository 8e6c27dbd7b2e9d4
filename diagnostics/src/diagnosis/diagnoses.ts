import type { Problem } from "../compiler/problem";
import type { Sources } from "../compiler/sources";
import { Gaps } from "./dependencies/gaps";
import { diagnose, type Diagnosis, type DiagnosisOf, type Kind } from "./diagnosis";

/** The diagnoses of one check. Each problem is read once, and only when it is asked for. */
export class Diagnoses {
  private readonly known = new Map<Problem, Diagnosis>();
  /** What Cargo.toml lacks. */
  readonly gaps: Gaps;

  constructor(private readonly checked: { problems: readonly Problem[]; sources: Sources }) {
    this.gaps = new Gaps(checked, (problem) => this.of(problem));
  }

  of(problem: Problem): Diagnosis {
    const diagnosis = this.known.get(problem) ?? diagnose(problem, this.checked.sources);
    this.known.set(problem, diagnosis);
    return diagnosis;
  }

  ofKind<K extends Kind>(...kinds: K[]): DiagnosisOf<K>[] {
    return this.checked.problems
      .map((problem) => this.of(problem))
      .filter((diagnosis): diagnosis is DiagnosisOf<K> => (kinds as Kind[]).includes(diagnosis.kind));
  }
}
