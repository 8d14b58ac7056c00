import picocolors from 'picocolors';
import { printable } from '../base/printable.ts';
import { Stopwatch } from '../base/stopwatch.ts';

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
const forced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';

/** Colours for standard output; they do nothing in a pipe or under NO_COLOR. */
export const colors = picocolors.createColors(
  !NO_COLOR && (forced || (process.stdout.isTTY === true && TERM !== 'dumb')),
);

/** Prints a result. Text that came from a file must have been through `printable`. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

/** Prints a warning or an error on standard error. */
export function warn(text: string): void {
  showProgress('');
  process.stderr.write(`${text.split('\n').map(printable).join('\n')}\n`);
}

function showProgress(doing: string): void {
  if (!process.stderr.isTTY || TERM === 'dumb') return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(0);
  if (doing) process.stderr.write(`${printable(doing)}…`.slice(0, (process.stderr.columns || 80) - 1));
}

/** Runs `work` with a progress line on a terminal. With `timing`, then lists the time of each stage. */
export async function withProgress<Result>(
  work: (stopwatch: Stopwatch) => Promise<Result>,
  timing = false,
): Promise<Result> {
  const stopwatch = new Stopwatch(showProgress);
  try {
    return await work(stopwatch);
  } finally {
    showProgress('');
    const stages = timing ? [...stopwatch.stages, { name: 'total', milliseconds: performance.now() }] : [];
    for (const { name, milliseconds } of stages) warn(`${milliseconds.toFixed(0).padStart(7)} ms  ${name}`);
  }
}
