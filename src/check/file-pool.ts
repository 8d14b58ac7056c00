import os from 'node:os';
import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { startThreads } from '../base/threads.ts';
import type { SourceFile } from '../source/source-file.ts';
import { checkFile, checkWithoutTree, type FileResult, type FileSettings } from './check-file.ts';

// Below this much fresh text, starting workers costs more than it saves.
const WORKER_THRESHOLD = 500_000;
const BATCH_SIZE = 100_000;
const MOST_WORKERS = 6;
/** Enough for a worker to go on while this thread loads a dictionary. */
const BATCHES_IN_FLIGHT = 6;

/** Checks the files, on workers where that pays, and hands each result to `take`. */
export async function checkEach(
  files: SourceFile[],
  settings: FileSettings,
  take: (file: SourceFile, result: FileResult) => Promise<void>,
): Promise<void> {
  const batches: SourceFile[][] = [];
  let size = 0;
  for (const file of files.toSorted((a, b) => b.text.length - a.text.length)) {
    if (size >= batches.length * BATCH_SIZE) batches.push([]);
    batches.at(-1)?.push(file);
    size += Math.min(file.text.length, BATCH_SIZE);
  }
  if (size < WORKER_THRESHOLD) {
    for (const file of files) await take(file, await checkFile(file, settings));
    return;
  }
  // This thread needs a core of its own, for the dictionaries.
  const threads = Math.max(1, Math.min(os.availableParallelism() - 1, MOST_WORKERS));
  const pool = await startThreads('check-file', import.meta.url, threads);
  const turn = pLimit(1);
  const taking: Promise<void>[] = [];
  const send = async (): Promise<void> => {
    for (let batch; (batch = batches.shift());) {
      const results: FileResult[] = await pool.run({ files: batch, settings });
      for (const [at, file] of batch.entries()) taking.push(turn(take, file, results[at] as FileResult));
      // A failure is met where it is awaited, and not before.
      Promise.all(taking.slice(-batch.length)).catch(() => {});
    }
  };
  // Between the workers' results, this thread checks the smallest files itself.
  const help = async (): Promise<void> => {
    for (let batch; (batch = batches.pop());) {
      for (const file of batch) {
        await setImmediate();
        await turn(async () => take(file, await checkWithoutTree(file, settings)));
      }
    }
  };
  try {
    await Promise.all([...Array.from({ length: threads * BATCHES_IN_FLIGHT }, send), help()]);
    await Promise.all(taking);
  } finally {
    batches.length = 0;
    await pool.destroy();
  }
}
