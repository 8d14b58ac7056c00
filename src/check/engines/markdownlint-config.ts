import { posix } from 'node:path';
import { readInside } from '../../source/root.ts';
import { requireText } from '../../source/source-file.ts';
import type { Workspace } from '../../source/workspace.ts';

/** The repository's markdownlint config files, and the files that they extend: their texts by path. */
export type LintConfigs = Record<string, string>;

const CONFIG = /(^|\/)\.markdownlint(-cli2\.(jsonc|yaml)|\.(jsonc?|ya?ml))$/;

export function readLintConfigs({ root, snapshot }: Workspace): LintConfigs {
  const configs: LintConfigs = {};
  const paths = new Set([...snapshot.files.keys()].filter((path) => CONFIG.test(path)));
  for (const path of paths) {
    const file = readInside(root, path);
    if (!file) continue;
    configs[path] = requireText(file);
    for (const [, name = ''] of file.text.matchAll(/\bextends["']?\s*:\s*["']?([^"'\s,}]+)/g)) {
      const extended = posix.join(posix.dirname(path), name);
      if (snapshot.files.has(extended)) paths.add(extended);
    }
  }
  return configs;
}

/** Whether one of the configs applies to the file at `path`. */
export function governs(configs: LintConfigs, path: string): boolean {
  return Object.keys(configs).some(
    (name) => CONFIG.test(name) && path.startsWith(name.replace(/[^/]*$/, '')),
  );
}
