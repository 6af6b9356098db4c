/** An input as lines of space-separated tokens. Shrinking knows no more of its format than this. */
export type Lines = string[][];

export type Outcome = 'fails' | 'passes' | 'invalid';

/** Where a token is. */
export interface Place {
  line: number;
  index: number;
}

/** Counts stand near the top of an input. */
const HEADER_LINES = 3;
const MAX_HEADER_TOKENS = 8;

function render(lines: Lines): string {
  return `${lines
    .map((tokens) => tokens.join(' '))
    .join('\n')
    .trimEnd()}\n`;
}

function parse(text: string): Lines {
  return text
    .trimEnd()
    .split('\n')
    .map((line) => (line === '' ? [] : line.split(' ')));
}

export function withToken(lines: Lines, { line, index }: Place, token: string): Lines {
  return lines.with(line, (lines[line] as string[]).with(index, token));
}

/** The smallest failing input so far. */
export class Draft {
  #lines: Lines;
  readonly #test: (input: string) => Promise<Outcome>;
  readonly #refused = new Map<string, Outcome>();
  /** How many candidates have been adopted. */
  steps = 0;

  constructor(input: string, test: (input: string) => Promise<Outcome>) {
    this.#lines = parse(input);
    this.#test = test;
  }

  get lines(): Lines {
    return this.#lines;
  }

  token({ line, index }: Place): string {
    return this.#lines[line]?.[index] ?? '';
  }

  /** The tokens that could say how many of something follow. */
  counts(): (Place & { value: number })[] {
    return this.#lines
      .slice(0, HEADER_LINES)
      .flatMap((tokens, line) =>
        tokens.length > MAX_HEADER_TOKENS
          ? []
          : tokens.map((token, index) => ({ line, index, value: Number(token) })),
      )
      .filter(({ value }) => Number.isInteger(value) && value > 0);
  }

  /** Adopts a smaller candidate if the program still fails on it. */
  async offer(candidate: Lines): Promise<Outcome> {
    const text = render(candidate);
    const outcome = this.#refused.get(text) ?? (await this.#test(text));
    if (outcome === 'fails') {
      this.#lines = parse(text);
      this.steps++;
    } else if (text.length < 10_000) {
      this.#refused.set(text, outcome);
    }
    return outcome;
  }
}
