import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'vitest';
import { BIN, type Repo } from './repo.ts';

/** A command that goes on while the test does. */
export function start(repo: Repo, args: string[], program = BIN) {
  const child = spawn(process.execPath, [program, ...args], {
    cwd: repo.root,
    env: { PATH: process.env.PATH, NO_COLOR: '1', ASTRO_TELEMETRY_DISABLED: '1' },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
  const ended = once(child, 'exit').then(([status]) => status as number | null);
  return {
    ended,
    output: () => output,
    stop: (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended),
    /** The address that a server prints once it is ready. */
    async url() {
      await eventually(() => output).toMatch(/http:\/\/\S+\s/);
      return /http:\/\/\S+/.exec(output)![0];
    },
  };
}

export function eventually<Value>(read: () => Value) {
  return expect.poll(read, { timeout: 120_000, interval: 25 });
}
