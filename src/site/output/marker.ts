import fs from 'node:fs';
import path from 'node:path';
import { SITE_MARKER } from '../../source/list-files.ts';

/** What a built site says of itself. */
export interface Marker {
  format: 1;
  /** The base path that its links assume. */
  base: string;
  /** All that the build wrote, which is all that a later build may remove. */
  files: string[];
}

/** Changes whenever a build publishes in the folder. */
export function stampOf(folder: string): string | undefined {
  const stats = fs.statSync(path.join(folder, SITE_MARKER), { throwIfNoEntry: false, bigint: true });
  return stats && `${stats.ino} ${stats.ctimeNs}`;
}

export function readMarker(folder: string): Marker | undefined {
  try {
    const marker = JSON.parse(fs.readFileSync(path.join(folder, SITE_MARKER), 'utf8'));
    return typeof marker.base === 'string' && Array.isArray(marker.files) ? marker : undefined;
  } catch {
    return undefined;
  }
}
