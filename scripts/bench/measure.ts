import { execFile, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';

export interface Measurement {
  seconds: number;
  /** The peak resident memory of the process and its children together. */
  megabytes: number;
  stderr: string;
}

const SAMPLE_MILLISECONDS = 250;

async function treeMegabytes(top: number): Promise<number> {
  const { stdout } = await promisify(execFile)('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const tree = new Set([top]);
  for (const member of tree) for (const [pid = 0, parent] of rows) if (parent === member) tree.add(pid);
  return rows.reduce((sum, [pid = 0, , kilobytes = 0]) => sum + (tree.has(pid) ? kilobytes / 1000 : 0), 0);
}

/** Runs a script on this Node. A status above `allowed` is a failure, whose time would mean nothing. */
export async function measure(cwd: string, args: string[], allowed = 0): Promise<Measurement> {
  const env = { ...process.env, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1' };
  // Or this run would pay for writing the last one's files to the disk.
  spawnSync('sync');
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  let [stderr, megabytes] = ['', 0];
  child.stderr.on('data', (chunk) => (stderr = (stderr + chunk).slice(-20_000)));
  const sampler = setInterval(
    async () => (megabytes = Math.max(await treeMegabytes(child.pid ?? 0), megabytes)),
    SAMPLE_MILLISECONDS,
  );
  const status = await new Promise<number | null>((resolve) => child.on('close', resolve));
  clearInterval(sampler);
  if (status === null || status > allowed)
    throw new Error(`${args.join(' ')} ended with ${status}:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, megabytes, stderr };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

export function folderMegabytes(folder: string): number {
  const files = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile());
  return files.reduce(
    (sum, { parentPath, name }) => sum + fs.statSync(path.join(parentPath, name)).size / 1e6,
    0,
  );
}
