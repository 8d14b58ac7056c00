import { getCompileCacheDir } from 'node:module';
import path from 'node:path';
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
