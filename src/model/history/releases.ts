import picomatch from 'picomatch';
import { readTags } from '../../source/git-log.ts';
import { findCheckout } from '../../source/git-checkout.ts';
import type { Workspace } from '../../source/workspace.ts';
import { compareVersions, readVersion } from '../version-number.ts';

/** A git tag that reads as a version: the whole repository as it was. */
export interface Release {
  version: string;
  tag: string;
  commit: string;
  /** An ISO day, and the ISO time. */
  date: string;
  landed: string;
  /** Its home page; each other page lies under it, at the address that it had then. */
  url: string;
  prerelease: boolean;
}

const USUAL_TAG = /^(?:(?:release|version)[-/_]?)?(?:v(?=\d)|(?=\d+\.\d|\d{4}-\d\d-\d\d$))(.*)/i;

function versionIn(tag: string, pattern: string | undefined): string | undefined {
  if (pattern === undefined) return readVersion(USUAL_TAG.exec(tag)?.[1] ?? '');
  if (!picomatch.isMatch(tag, pattern)) return undefined;
  // What the pattern spells out before its first wildcard names the series, unless it is part of the number.
  const lead = /^[^*?[{(]*/.exec(pattern)?.[0].replace(/\d[\d.]*(-[a-z]*[\d.]*)?$/i, '') ?? '';
  return readVersion(/\d.*/.exec(tag.slice(lead.length))?.[0] ?? '');
}

/** Newest first, and a pre-release after its release. Of two tags for one version, the first by name counts. */
export function releasesOf({ root, config: { releases } }: Pick<Workspace, 'root' | 'config'>): Release[] {
  if (releases === false || 'absent' in findCheckout(root)) return [];
  const found = new Map<string, Release>();
  for (const { name: tag, commit, time: landed } of readTags(root)) {
    const version = versionIn(tag, typeof releases === 'object' ? releases.tags : undefined);
    if (!version || found.has(version)) continue;
    const prerelease = /^[^+]*[a-z]/i.test(version);
    found.set(version, {
      version,
      tag,
      commit,
      landed,
      date: landed.slice(0, 10),
      url: `/v/${version}/`,
      prerelease,
    });
  }
  return [...found.values()].sort((a, b) => compareVersions(b.version, a.version));
}
