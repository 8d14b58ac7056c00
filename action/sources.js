// The action's scripts are plain JavaScript, since they run on the runner's own Node before anything is installed.
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('..', import.meta.url));

/** All that an install is made from. */
export const SOURCES = [
  '.npmrc',
  'bin',
  'package.json',
  'package-lock.json',
  'scripts',
  'src',
  'tsconfig.json',
  'tsconfig.build.json',
];
