import type { OutputFile } from '../output/output-file.ts';
import type { SpecPage } from '../content/spec-pages.ts';

/** A version for tools: its Markdown, its requirements and its protobuf. */
export function* toolFiles({ site, text, url }: SpecPage, address: string): Generator<OutputFile> {
  const folder = address.slice(1);
  const requirements = text.rendered.requirements.map((each) => ({
    ...each,
    url: site.location.href(url, each.id),
  }));
  yield [`${folder}spec.md`, text.published.source.text];
  yield [`${folder}requirements.json`, `${JSON.stringify({ requirements })}\n`];
  const proto = site.protobuf.get(text)?.file;
  if (proto !== undefined) yield [`${folder}spec.proto`, proto];
}
