import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** Loads a package on first use, for code that cannot wait for an `import()`. */
export function loadNow<Module>(name: string): Module {
  return createRequire(import.meta.url)(fileURLToPath(import.meta.resolve(name)));
}
