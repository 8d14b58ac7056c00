import os from 'node:os';
import { startThreads } from '../base/threads.ts';
import type { SourceFile } from '../source/source-file.ts';
import { checkFile, type FileResult, type FileSettings } from './check-file.ts';

// Below this much fresh text, starting workers costs more than it saves.
const WORKER_THRESHOLD = 500_000;
const BATCH_SIZE = 100_000;
const MOST_WORKERS = 6;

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
  try {
    await Promise.all(
      batches.map(async (batch) => {
        const results: FileResult[] = await pool.run({ files: batch, settings });
        for (const [at, file] of batch.entries()) await take(file, results[at] as FileResult);
      }),
    );
  } finally {
    await pool.destroy();
  }
}
