import { digest, Store } from '../../source/cache.ts';
import { readLog, type Commit } from '../../source/git-log.ts';
import { readBlobs } from '../../source/git.ts';
import { selector } from '../../source/snapshot.ts';
import { fileFromBytes, type SourceFile } from '../../source/source-file.ts';
import type { Workspace } from '../../source/workspace.ts';
import { parseDocument } from '../document.ts';
import { identityOf } from '../header/meta.ts';

/** What a text said of itself. */
interface Claim {
  number?: string;
  identity?: string;
  version?: string;
  status?: string;
}

/** A run of commits during which one file kept its number, name, version and status. */
export interface Stretch extends Claim {
  /** Shared by all stretches of one file, across moves. */
  lineage: number;
  /** When the first and the last edit landed. */
  firstTime: string;
  lastTime: string;
  /** The last text, its path, and the last commit that held it. */
  blob: string;
  path: string;
  commit: string;
  /** Higher for a stretch that ended later. */
  endOrder: number;
}

interface Past {
  /** In the order in which they began. */
  stretches: Stretch[];
  /** Every path that ever held a file, with the lineage that held it last. */
  lineages: [string, number][];
}

export interface History {
  stretches: Stretch[];
  lineageAt: ReadonlyMap<string, number>;
  /** The first call fetches the last text of every version, in one git process. */
  read(stretch: Stretch): SourceFile;
}

/** The first-parent history up to the commit `tip`, in two git processes however long it is. */
export function loadHistory({ root, config, cache, snapshot }: Workspace, tip: string): History {
  const store = new Store<Past>(cache, 'history');
  const key = digest(JSON.stringify([tip, root, config.include, config.exclude]));
  const { stretches, lineages } = store.get(key) ?? store.set(key, trace());
  store.save();

  function trace(): Past {
    const selects = selector(config);
    const commits = readLog(root, tip, [...snapshot.files.keys()]);
    const changes = commits.flatMap((commit) => commit.changes);
    for (const change of changes) if (!selects(change.path)) change.blob = undefined;
    return follow(
      commits,
      tip,
      readClaims(
        root,
        cache,
        changes.flatMap(({ path, blob }) => (blob ? [{ path, blob }] : [])),
      ),
    );
  }

  let blobs: Map<string, Buffer> | undefined;
  return {
    stretches,
    lineageAt: new Map(lineages),
    read({ path, blob }) {
      blobs ??= readBlobs(
        root,
        stretches.flatMap((each) => (each.version ? [each.blob] : [])),
      );
      return fileFromBytes(path, blobs.get(blob) ?? Buffer.alloc(0));
    },
  };
}

type ClaimOf = (path: string, blob: string) => Claim;

function readClaims(
  root: string,
  cache: string | undefined,
  texts: { path: string; blob: string }[],
): ClaimOf {
  const store = new Store<Claim>(cache, 'claims');
  const fresh = texts.filter(({ path, blob }) => !store.get(`${blob} ${path}`));
  const blobs = readBlobs(
    root,
    fresh.map(({ blob }) => blob),
  );
  // Most commits leave the top of a file alone, so each distinct top is parsed once.
  const byTop = new Map<string, Claim>();
  for (const { path, blob } of fresh) {
    const text = topOf(fileFromBytes(path, blobs.get(blob) ?? Buffer.alloc(0)).text);
    const key = digest(`${path}\0${text}`);
    if (!byTop.has(key)) {
      const { meta } = parseDocument({ path, text });
      byTop.set(key, {
        number: meta.number,
        identity: identityOf(meta),
        version: meta.version,
        status: meta.status,
      });
    }
    store.set(`${blob} ${path}`, byTop.get(key) ?? {});
  }
  store.save();
  return (path, blob) => store.get(`${blob} ${path}`) ?? {};
}

/** The text up to the first heading that cannot be the title: no metadata stands further down. */
function topOf(text: string): string {
  const body = /^\s*---/.test(text) ? text.indexOf('\n---', text.indexOf('---')) + 1 : 0;
  const end = text.slice(body).search(/^#{2,6}[ \t]+(?![ \t]|\d+\/)/m);
  return end < 0 ? text : text.slice(0, body + end);
}

function follow(commits: Commit[], tip: string, claimOf: ClaimOf): Past {
  const stretches: Stretch[] = [];
  const lineages = new Map<string, number>();
  const open = new Map<string, Stretch>();
  commits.forEach(({ parent, time, changes }, order) => {
    // All ends come before all beginnings, since two files may trade places in one commit.
    const ended = changes.map(({ path, from }) => {
      const stretch = open.get(from ?? path);
      open.delete(from ?? path);
      return stretch && Object.assign(stretch, { commit: parent, endOrder: order });
    });
    changes.forEach(({ path, blob }, index) => {
      if (!blob) return;
      const [claim, before] = [claimOf(path, blob), ended[index]];
      const latest = {
        lastTime: blob === before?.blob ? before.lastTime : time,
        blob,
        path,
        commit: tip,
        endOrder: commits.length,
      };
      const same =
        before &&
        before.identity === claim.identity &&
        before.version === claim.version &&
        before.status === claim.status;
      const stretch = same
        ? Object.assign(before, latest)
        : { ...claim, ...latest, lineage: before?.lineage ?? stretches.length, firstTime: time };
      if (!same) stretches.push(stretch);
      open.set(path, stretch);
      lineages.set(path, stretch.lineage);
    });
  });
  return { stretches, lineages: [...lineages] };
}
