import { getCompileCacheDir } from 'node:module';
import path from 'node:path';
import pLimit from 'p-limit';
import type { Tinypool } from 'tinypool';

/** Starts threads that run the default export of the module `name`, which lies beside the module at `beside`. */
export async function startThreads(name: string, beside: string, threads: number): Promise<Tinypool> {
  const { Tinypool } = await import('tinypool');
  return new Tinypool({
    filename: new URL(name + path.extname(beside), beside).href,
    // A thread does not inherit the cache of compiled code.
    env: { NODE_COMPILE_CACHE: getCompileCacheDir() ?? '', ...process.env },
    minThreads: threads,
    maxThreads: threads,
    // They go on with their queue while the main thread is busy.
    concurrentTasksPerWorker: 16,
    // A tree is garbage as soon as its file is done; a small nursery is quicker than the default.
    resourceLimits: { maxYoungGenerationSizeMb: 32 },
  });
}

/**
 * Makes a thread's tasks wait for one another. Side by side, one could `loadNow` a package that another is
 * halfway through importing, which Node refuses.
 */
export function oneAtATime<Task, Result>(
  work: (task: Task) => Promise<Result>,
): (task: Task) => Promise<Result> {
  const turn = pLimit(1);
  return (task) => turn(work, task);
}
