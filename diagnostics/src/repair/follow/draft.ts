import type { Edit, Problem } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import { withPlacesMoved } from "../../compiler/spans";
import type { Rewrite } from "../../fixes/changes/mending";
import { groupedBy } from "../../syntax/grouping";
import { manifestWith, writeExampleTest, type ExampleTest } from "./example-tests";
import { inNestingOrder, Rendering } from "./rendering";

/** The code with some rewrites, ready for a trial. Its problems can be traced back to the user's text. */
export class Draft {
  readonly texts = new Map<string, string>();
  edits: Edit[] = [];
  private readonly renderings = new Map<string, Rendering>();

  /** @param closing gives what each test of examples ends with */
  constructor(
    sources: Sources,
    rewrites: readonly Rewrite[],
    private readonly tests: readonly ExampleTest[] = [],
    closing: (test: ExampleTest) => string = () => "",
  ) {
    const byFile = groupedBy(inNestingOrder(rewrites), ({ file }) => file);
    for (const file of [...byFile.keys()].filter((each) => sources.isEditable(each))) {
      const [text, rendering] = [sources.read(file) ?? "", new Rendering(byFile)];
      rendering.copy({ file, start: 0, end: text.length }, ({ start, end }) => text.slice(start, end));
      this.edits = this.edits.concat(rendering.edits);
      if (rendering.edits.length > 0) this.add(file, rendering);
    }
    for (const test of tests) {
      const [rendering, manifest] = [new Rendering(byFile), manifestWith(test, sources)];
      writeExampleTest(test, rendering);
      rendering.write(closing(test));
      this.add(test.file, rendering);
      if (manifest !== undefined) this.texts.set(test.owner.manifest, manifest);
    }
  }

  isOfExample({ file, crate }: Problem): boolean {
    return this.tests.some((test) => test.file === file || test.file === crate);
  }

  /** The problem at the places in the user's text that it is about. */
  back(problem: Problem): Problem {
    return withPlacesMoved(problem, (place) => {
      const rendering = this.renderings.get(place.file);
      return rendering ? rendering.back(place) : place;
    });
  }

  private add(file: string, rendering: Rendering): void {
    this.renderings.set(file, rendering);
    this.texts.set(file, rendering.text);
  }
}
