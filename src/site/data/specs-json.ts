import type { Spec } from '../../model/specs.ts';
import type { Site } from '../site.ts';

/** `/specs.json`. A value that a spec does not give is null. */
export function specsJson({ catalog, location, history: releases }: Site): string {
  const describe = (spec: Spec): object => {
    const {
      name = null,
      title,
      description = null,
      status = null,
      version = null,
      tags,
      requires,
      replaces,
    } = spec.meta;
    return {
      number: spec.number,
      name,
      title,
      description,
      status,
      version,
      url: location.href(spec.url),
      tags,
      requires: requires.flatMap(({ number }) => number ?? []),
      replaces: replaces.flatMap(({ number }) => number ?? []),
      versions: (releases.get(spec) ?? []).map(
        ({ version: { version, status = null, date = null, url } }) => {
          return { version, status, date, url: location.href(url) };
        },
      ),
    };
  };
  return `${JSON.stringify({ format: 1, specs: catalog.specs.map(describe) })}\n`;
}
