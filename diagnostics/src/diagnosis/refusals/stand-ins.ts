// Stable rustc keeps its inference to itself. But it will say whether the same call accepts a simpler function.
import { errorsOf, type Edit, type Problem, type Span } from "../../compiler/problem";
import type { Sources } from "../../compiler/sources";
import type { RefusedFunction } from "./refused-function";

/** The signature of a function to pass in place of the refused one. */
export interface StandIn {
  isAsync: boolean;
  parameters: readonly string[];
  result?: string;
}

/** One text that puts many questions to the compiler. It is only ever compiled on the mirror. */
export class Questions {
  readonly edits: Edit[];
  private readonly calls = new Map<string, Span>();

  constructor(
    private readonly refused: RefusedFunction,
    standIns: readonly StandIn[],
    sources: Sources,
  ) {
    const { call, itemAt, name, isAssociated } = refused;
    const signatures = [...new Set(standIns.map(signatureOf))];
    const functions = signatures
      .map((each, at) => `pub ${each.replace("NAME", `${name}_${at}`)} { loop {} }`)
      .join(" ");
    // A type of the function's name is imported wherever the function is, so the call can reach the stand-ins.
    const declared = isAssociated ? functions : `pub enum ${name} {} impl ${name} { ${functions} }`;
    const declaring = { file: itemAt.file, start: itemAt.end, end: itemAt.end, text: ` ${declared}` };
    const isBelow = call.at.file === itemAt.file && call.at.start >= itemAt.end;
    const start = call.at.start + (isBelow ? declaring.text.length : 0);
    const text = sources.read(call.at.file) ?? "";
    const [before, after] = [
      text.slice(call.at.start, call.argumentAt.start),
      text.slice(call.argumentAt.end, call.at.end),
    ];
    let asked = "({ ";
    const ask = (key: string, opening: string, subject: string, closing: string): void => {
      asked += `if false { ${opening}`;
      this.calls.set(key, {
        file: call.at.file,
        start: start + asked.length,
        end: start + asked.length + subject.length,
      });
      asked += `${subject}${closing}; } `;
    };
    for (const [at, signature] of signatures.entries())
      ask(signature, before, isAssociated ? `${call.path}_${at}` : `${call.path}::${name}_${at}`, after);
    if (refused.isAsync)
      ask(SENDING, SENDING, `${call.path}(${refused.parameters.map(() => "any()").join(", ")})`, ")");
    this.edits = [
      declaring,
      { ...call.at, end: call.at.start, text: asked },
      { ...call.at, start: call.at.end, text: " })" },
    ];
  }

  accepts(standIn: StandIn, problems: readonly Problem[]): boolean {
    return this.errorAt(signatureOf(standIn), problems) === undefined;
  }

  /** The error that says why the function's future is not `Send`, if it is not. */
  sendingError(problems: readonly Problem[]): Problem | undefined {
    return this.refused.isAsync ? this.errorAt(SENDING, problems) : undefined;
  }

  /** Where a place of the asked text is in the user's. */
  traceBack(place: Span): Span {
    let shift = 0;
    for (const { file, start, text } of this.edits.toSorted((a, b) => a.start - b.start))
      if (file === place.file && start + shift + text.length <= place.start) shift += text.length;
    return { file: place.file, start: place.start - shift, end: place.end - shift };
  }

  private errorAt(key: string, problems: readonly Problem[]): Problem | undefined {
    const place = this.calls.get(key);
    return errorsOf(problems).find(
      ({ span }) => span && span.file === place?.file && span.start < place.end && span.end > place.start,
    );
  }
}

const SENDING = "fn any<T>() -> T { loop {} } fn send(_: impl Send) {} send(";

function signatureOf({ isAsync, parameters, result }: StandIn): string {
  const list = parameters.map((type) => `_: ${type}`).join(", ");
  // With no parameter to borrow from, a reference needs a lifetime.
  const returns = result ? ` -> ${result.replace(/&(?!')/g, "&'static ").replaceAll("'_", "'static")}` : "";
  return `${isAsync ? "async " : ""}fn NAME(${list})${returns}`;
}
