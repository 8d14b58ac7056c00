import path from 'node:path';

/** The path of a module of the site, which ends in ".ts" in a checkout and in ".js" in the package. */
export function siteModule(name: string): string {
  return path.join(import.meta.dirname, name + path.extname(import.meta.filename));
}
