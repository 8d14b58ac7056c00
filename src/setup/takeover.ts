import { parse } from 'yaml';
import { configSchema, type ConfigFile } from '../source/config-schema.ts';
import { readInside } from '../source/root.ts';
import type { Workspace } from '../source/workspace.ts';

type Settings = Record<string, unknown>;

/** Another tool's config may be anything, so one that cannot be read gives nothing. */
function readYaml(root: string, path: string): Settings {
  try {
    return Object(
      parse(readInside(root, path)?.text ?? '', {
        schema: 'failsafe',
        uniqueKeys: false,
        merge: true,
        logLevel: 'error',
      }),
    );
  } catch {
    return {};
  }
}

export type SiteSettings = Pick<ConfigFile, 'title' | 'description' | 'site'>;

/** What a Jekyll config says of the site. A value that our own config would refuse is left out. */
export function jekyllSettings({
  root,
  snapshot,
}: Workspace): { path: string; settings: SiteSettings } | undefined {
  const path = ['_config.yml', '_config.yaml', 'docs/_config.yml'].find((name) => snapshot.files.has(name));
  if (!path) return undefined;
  const found = readYaml(root, path);
  const text = (key: string): string =>
    typeof found[key] === 'string'
      ? found[key]
          .replace(/\s+/g, ' ')
          .trim()
          .replace(/^(~|null)$/, '')
      : '';
  const origin = text('url')
    .replace(/^(?:\/\/)?(?=[\w-]+\.)/, 'https://')
    .replace(/\/+$/, '');
  const base = text('baseurl')
    .replace(/^\/*(?=[^/])/, '/')
    .replace(/\/+$/, '');
  const site = origin && (URL.parse(origin)?.pathname === base ? origin : origin + base);
  const values = Object.entries({
    title: text('title') || text('name'),
    description: text('description'),
    site,
  });
  const fit = values.filter(([key, value]) => configSchema.safeParse({ [key]: value }).success);
  return fit.length > 0 ? { path, settings: Object.fromEntries(fit) } : undefined;
}
