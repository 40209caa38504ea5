import { TemplateError } from '../diagnostics/error';
import { FileErrors } from '../node/errors';

/** A fault in a template or its data. */
export const EXIT_FAULT = 1;
/** Wrong usage. */
export const EXIT_USAGE = 2;

const COLOURS = { red: 31, yellow: 33, dim: 2 };
const CLEAR_LINE = '\r\x1b[K';
/** A quick run shows no progress. */
const PROGRESS_DELAY = 500;
const PROGRESS_INTERVAL = 100;

/** What is printed of an error or a diagnostic. */
export interface Problem {
  message: string;
  frame?: string | undefined;
}

type Stream = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

const isTerminal = (stream: Stream) => stream.isTTY === true && process.env.TERM !== 'dumb';

function hasColour(stream: Stream): boolean {
  return isTerminal(stream) && !process.env.NO_COLOR;
}

/** Colours text, if `stream` is to have colours. */
function paint(stream: Stream, colour: keyof typeof COLOURS, text: string): string {
  return hasColour(stream) ? `\x1b[${COLOURS[colour]}m${text}\x1b[0m` : text;
}

/** A problem with its frame, and a line break at the end. */
export function formatProblem(stream: Stream, severity: 'error' | 'warning', { message, frame }: Problem): string {
  const colour = severity === 'error' ? 'red' : 'yellow';
  const marked = frame?.replace(/\^+$/, (marks) => paint(stream, colour, marks));
  return `${paint(stream, colour, `${severity}:`)} ${message}\n${marked ? `${marked}\n` : ''}`;
}

/** Tells the user of problems and progress on stderr, and keeps the exit code. */
export class Reporter {
  exitCode = 0;
  private readonly stream: Stream;
  /** A fault in a partial would otherwise be told once for each file that includes it. */
  private readonly told = new Set<string>();
  private progressDue = performance.now() + PROGRESS_DELAY;
  private showsProgress = false;

  constructor(stream: Stream = process.stderr) {
    this.stream = stream;
  }

  private tell(severity: 'error' | 'warning', problem: Problem): void {
    if (this.told.has(problem.message)) return;
    this.told.add(problem.message);
    this.endProgress();
    this.stream.write(formatProblem(this.stream, severity, problem));
  }

  readonly warn = (problem: Problem): void => this.tell('warning', problem);

  /** Prints what was thrown, never with a stack trace. A `bad-option` is wrong usage; all else is a fault. */
  readonly error = (thrown: unknown): void => {
    if (thrown instanceof FileErrors) {
      thrown.errors.forEach(this.error);
      return;
    }
    const isUsage = thrown instanceof TemplateError && thrown.code === 'bad-option';
    this.exitCode = Math.max(this.exitCode, isUsage ? EXIT_USAGE : EXIT_FAULT);
    this.tell('error', thrown instanceof Error ? thrown : { message: String(thrown) });
  };

  /** Shows a count of files on a terminal, once the run has taken a while. */
  readonly progress = (done: number, total: number): void => {
    if (!isTerminal(this.stream) || performance.now() < this.progressDue) return;
    this.progressDue = performance.now() + PROGRESS_INTERVAL;
    this.showsProgress = true;
    this.stream.write(`${CLEAR_LINE}${done} of ${total} files`);
  };

  endProgress(): void {
    if (this.showsProgress) this.stream.write(CLEAR_LINE);
    this.showsProgress = false;
  }
}
