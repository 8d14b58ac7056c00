import os from 'node:os';
import { expect, test, vi } from 'vitest';
import { Lanes, type Lane } from '../../src/site/render/lanes.ts';
import type { Job } from '../../src/site/render/typesetter.ts';
import { Renderer } from '../../src/site/render/renderer.ts';
import { spec } from '../support/spec.ts';

const file = (body: string) => ({ path: '1.md', text: spec(body), encoding: 'utf-8' as const });
const before = file('A client MUST wait.\n\n```python\nprint(1)\n```');
const after = file('A client MAY wait.\n\n```python\nprint(2)\n```');
const long: Job = { kind: 'text', files: [file('A long text.\n\n'.repeat(25_000))] };
const jobs: Job[] = [
  { kind: 'text', files: [before] },
  { kind: 'summary', files: [before, after] },
  { kind: 'diff', files: [before, after], options: { topLevel: 3, whole: true } },
];

/** The main lane stays busy with a long text until the second thread has done all else. */
async function onSecondThread(work: (job: Job, lane: Lane) => Promise<unknown>) {
  vi.spyOn(os, 'availableParallelism').mockReturnValue(2);
  const results = new Map<Job, unknown>();
  const rest = Promise.withResolvers();
  const sharing = new Lanes(undefined).share([long, ...jobs], async (job, lane) => {
    if (job === long) return lane(job).then(() => rest.promise);
    try {
      results.set(job, await work(job, lane));
    } catch (error) {
      rest.resolve(null);
      throw error;
    }
    if (results.size === jobs.length) rest.resolve(null);
  });
  await sharing.finally(() => vi.restoreAllMocks());
  return jobs.map((job) => results.get(job));
}

test('the second thread renders what the main one does', async () => {
  const { main } = new Lanes(undefined);
  expect(await onSecondThread((job, lane) => lane(job))).toEqual(await Promise.all(jobs.map(main)));
});

test('a failure beside the main lane fails the whole work', async () => {
  await expect(onSecondThread(() => Promise.reject(new Error('No luck.')))).rejects.toThrow('No luck.');
});

test('the heaviest item starts first, and results keep the order of the items', async () => {
  const started: number[] = [];
  const doubled = await Renderer.over(undefined).map(
    [1, 3, 2],
    async (item) => (started.push(item), item * 2),
    (item) => item,
  );
  expect({ started, doubled }).toEqual({ started: [3, 2, 1], doubled: [2, 6, 4] });
});
