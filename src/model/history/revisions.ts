import type { Published } from '../page.ts';
import type { Spec } from '../specs.ts';
import type { History } from './history.ts';
import { lazyText } from './old-text.ts';
import type { State } from './read-history.ts';
import type { Subject } from './subject.ts';

/** The last text of one UTC day on which a spec with no version changed. */
export interface Revision extends Published, Subject {
  /** An ISO day. */
  date: string;
  /** When its last commit landed, as an ISO time. */
  landed: string;
  status: string | undefined;
  /** That day's commits, oldest first. The revision's own subject joins theirs. */
  commits: (Subject & { commit: string })[];
  commit: string;
  /** Git knows its images under the name `tree + path`. */
  tree: string;
  /** Git's id of its text. */
  blob: string;
}

/** The states that changed the text, by day. A day that ends as it began is none. */
function changesByDay(states: State[]): [string, State[]][] {
  let latest = '';
  const changes = states.filter((state, at) => state.blob !== states[at - 1]?.blob);
  // A commit that is dated before its parent joins that one's day, so that no earlier address is taken back.
  const days = [
    ...Map.groupBy(changes, ({ time }) => (latest = [latest, time.slice(0, 10)].sort()[1] ?? '')),
  ];
  return days.filter(([, own], at) => own.at(-1)?.blob !== days[at - 1]?.[1].at(-1)?.blob);
}

/** Newest first. `states` are oldest first. */
export function listRevisions(spec: Spec, states: State[], history: History): Revision[] {
  return changesByDay(states)
    .flatMap(([date, all]): Revision | [] => {
      const own = all.filter(({ version }) => version === undefined);
      const last = own.at(-1);
      if (!last) return [];
      const { path, blob, commit, root, status, pull, time: landed } = last;
      const fields = {
        ...{ date, landed, path, blob, commit, status, pull },
        url: `${spec.url}${date}/`,
        tree: `${commit}:${root}`,
        subject: [...new Set(own.map(({ subject }) => subject))].join('; '),
        commits: own.map((each) => ({ commit: each.commit, subject: each.subject, pull: each.pull })),
      };
      return lazyText(fields, () => history.read(last));
    })
    .reverse();
}

/** The day on which the text last changed. */
export function lastChanged(states: State[]): string | undefined {
  return changesByDay(states).at(-1)?.[0];
}
