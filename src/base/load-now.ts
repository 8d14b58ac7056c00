import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const loaded = new Map<string, unknown>();

/** Loads a package on first use, for code that cannot wait for an `import()`. */
export function loadNow<Module>(name: string): Module {
  if (!loaded.has(name))
    loaded.set(name, createRequire(import.meta.url)(fileURLToPath(import.meta.resolve(name))));
  return loaded.get(name) as Module;
}
