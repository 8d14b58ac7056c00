import type { Rule } from '../../rule.ts';
import { anchor } from './anchor.ts';
import { breaking } from './breaking.ts';
import { needsChangelog } from './needs-changelog.ts';
import { needsVersion } from './needs-version.ts';
import { reworded } from './reworded.ts';
import { statusBackwards } from './status-backwards.ts';
import { vanished } from './vanished.ts';
import { versionFell } from './version-fell.ts';
import { versionReused } from './version-reused.ts';

export const changeRules: Rule[] = [
  needsVersion,
  needsChangelog,
  breaking,
  versionFell,
  versionReused,
  statusBackwards,
  vanished,
  reworded,
  anchor,
];
