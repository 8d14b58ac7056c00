import type { RemovedSpec } from '../../model/history/removed.ts';
import { specFileOf } from '../../model/list/spec-file.ts';
import type { Spec } from '../../model/specs.ts';
import type { Site } from '../site.ts';

/** `/specs.json`. A value that a spec does not give is null. */
export function specsJson({ catalog, location, history, releases }: Site): string {
  const { href } = location;
  const pastOf = (spec: Spec): object => {
    const { version = [], revision = [] } = Object.groupBy(
      history.get(spec)?.entries ?? [],
      ({ kind }) => kind,
    );
    return {
      versions: version.map(({ name, status = null, date = null, url }) => ({
        version: name,
        status,
        date,
        url: href(url),
      })),
      revisions: revision.map(({ date, commits, diff, url }) => {
        const impact = diff?.rendered.impact ?? 'normative';
        const subject = [...new Set(commits.map((commit) => commit.subject))].join('; ');
        return { date, subject, class: impact === 'reworded' ? 'normative' : impact, impact, url: href(url) };
      }),
    };
  };
  const describe = (spec: Spec): object => {
    const {
      id,
      label,
      file,
      name = null,
      title,
      description = null,
      status = null,
      version = null,
      tags,
      requires,
      replaces,
    } = specFileOf(spec.current, catalog);
    const updated = catalog.timeline.updatedOf(spec.current) ?? spec.meta.date ?? null;
    return {
      ...{ id, number: id, label, file, name, title, description, status, version, updated },
      ...{ url: href(spec.url), tags, requires, replaces, ...pastOf(spec) },
    };
  };
  const describeRemoved = (spec: RemovedSpec): object => {
    const { id, label, meta, removed = null, url } = spec;
    return { id, label, title: meta.title, removed, url: href(url), ...pastOf(spec) };
  };
  return `${JSON.stringify({
    format: 1,
    specs: catalog.specs.map(describe),
    removed: catalog.timeline.removed.map(describeRemoved),
    releases: releases.map(({ version, tag, date, url }) => ({ version, tag, date, url: href(url) })),
  })}\n`;
}
