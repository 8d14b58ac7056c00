// Makes lib/, which the package ships. Plain JavaScript: npm runs it on whatever Node installs from git.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
// A checkout runs its sources, so `npm ci --omit=dev` need not fail for want of the compiler.
if (
  process.env.npm_command === 'ci' &&
  process.env.INIT_CWD === process.cwd() &&
  !fs.existsSync('node_modules/typescript')
)
  process.exit();
fs.rmSync('lib', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
// Standard output stays clean for `npm pack --json`.
execFileSync(process.execPath, [tsc, '--project', 'tsconfig.build.json'], { stdio: ['ignore', 2, 2] });
// Components and styles, which Astro reads when it builds a site.
fs.cpSync('src', 'lib', { recursive: true, filter: (name) => !/(?<!\.d)\.ts$/.test(name) });
