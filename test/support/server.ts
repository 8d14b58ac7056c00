import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN, type Repo } from './repo.ts';

/** Starts `dev` or `preview` on a free loopback port, and stops it once its output matches. */
export async function outputOfServer(repo: Repo, args: string[], until: RegExp) {
  const server = spawn(process.execPath, [BIN, ...args, '--port', '0', '--host', '127.0.0.1'], {
    cwd: repo.root,
    env: { ...process.env, NO_COLOR: '1' },
    timeout: 120_000,
  });
  let output = '';
  for (const stream of [server.stdout, server.stderr])
    stream.on('data', (chunk) => until.test((output += chunk)) && server.kill());
  await once(server, 'close');
  return output;
}
