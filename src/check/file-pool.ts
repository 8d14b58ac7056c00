import { getCompileCacheDir } from 'node:module';
import os from 'node:os';
import path from 'node:path';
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
  const { Tinypool } = await import('tinypool');
  // This thread needs a core of its own, for the dictionaries.
  const threads = Math.max(1, Math.min(os.availableParallelism() - 1, MOST_WORKERS));
  const pool = new Tinypool({
    filename: new URL(`check-file${path.extname(import.meta.filename)}`, import.meta.url).href,
    // A thread does not inherit the cache of compiled code.
    env: { NODE_COMPILE_CACHE: getCompileCacheDir() ?? '', ...process.env },
    minThreads: threads,
    maxThreads: threads,
    // Workers go on with their queue while this thread loads dictionaries.
    concurrentTasksPerWorker: 16,
    // A tree is garbage as soon as its file is checked; a small nursery is quicker than the default.
    resourceLimits: { maxYoungGenerationSizeMb: 32 },
  });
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
