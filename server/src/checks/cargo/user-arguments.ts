/** Errata gives these itself, and cargo refuses them twice. */
const OURS = /^(-q+|-v+|--(quiet|verbose|color|message-format|manifest-path|target-dir|keep-going))$/;
const CHOOSES_PACKAGES = /^(-p.*|--(package|workspace|all|exclude))$/;
const CHOOSES_TARGETS = /^--(lib|bins?|tests?|examples?|benches|bench|all-targets)$/;
const ONLY_FOR_CLIPPY = /^--(no-deps|fix|allow-\w+)$/;

/** A flag with the words that belong to it. */
type Option = [flag: string, ...rest: string[]];

/** The user's extra arguments for cargo, sorted by what they decide. */
export class UserArguments {
  /** What follows `--`: lint levels for Clippy. */
  readonly afterDashes: readonly string[];
  private readonly options: Option[] = [];

  /** @param allTargets false leaves the targets to cargo, which takes libraries and programs */
  constructor(
    args: readonly string[],
    private readonly allTargets = true,
  ) {
    const dashes = args.includes("--") ? args.indexOf("--") : args.length;
    this.afterDashes = args.slice(dashes + 1);
    for (const arg of args.slice(0, dashes)) {
      const last = this.options.at(-1);
      if (last && !arg.startsWith("-")) last.push(arg);
      else this.options.push([arg]);
    }
  }

  get choosesPackages(): boolean {
    return this.has(/^(-p.*|--(package|workspace|all))$/);
  }

  get choosesTargets(): boolean {
    return !this.allTargets || this.has(CHOOSES_TARGETS);
  }

  /** Whether the user has said which packages or targets to check, so that Errata must not choose others. */
  get chooses(): boolean {
    return this.has(CHOOSES_PACKAGES) || this.choosesTargets;
  }

  get isLocked(): boolean {
    return this.has(/^--(locked|frozen)$/);
  }

  get isOffline(): boolean {
    return this.has(/^--(offline|frozen)$/);
  }

  get profile(): string | undefined {
    return this.valueOf("--profile") ?? (this.has(/^(-r|--release)$/) ? "release" : undefined);
  }

  has(flag: RegExp): boolean {
    return this.options.some((option) => flag.test(nameOf(option)));
  }

  valueOf(flag: string): string | undefined {
    const [word = "", next] = this.options.findLast((option) => nameOf(option) === flag) ?? [];
    return word.includes("=") ? word.slice(flag.length + 1) : next;
  }

  forCheck(): string[] {
    return [...this.without(OURS), ...(this.afterDashes.length > 0 ? ["--", ...this.afterDashes] : [])];
  }

  forTests(): string[] {
    return this.without(OURS, CHOOSES_PACKAGES, CHOOSES_TARGETS, ONLY_FOR_CLIPPY);
  }

  forMetadata(): string[] {
    return this.options.filter((option) => /^(--config$|-Z)/.test(nameOf(option))).flat();
  }

  private without(...unwanted: RegExp[]): string[] {
    return this.options.filter((option) => !unwanted.some((flag) => flag.test(nameOf(option)))).flat();
  }
}

function nameOf([flag]: Option): string {
  return flag.split("=", 1)[0] ?? flag;
}
