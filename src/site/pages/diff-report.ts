import type { Impact } from '../../compare/documents.ts';
import type { Published } from '../../model/page.ts';
import type { ChangedRequirement, RenderedDiff } from '../render/diff/render-diff.ts';
import { resolveHoles } from '../render/resolve-holes.ts';
import { Html, markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';
import type { Text } from '../content/texts.ts';
import { withCode } from '../content/names.ts';
import { capitalized } from '../content/status.ts';

export const VERDICTS: Record<Impact, string> = {
  breaking: 'The wire format changes in a way that breaks existing implementations.',
  normative: 'What an implementation has to do changes.',
  reworded: 'Requirements are reworded, with no change of strength.',
  editorial: 'No requirement or field changes.',
};

export function impactBadge(impact: Impact): Content {
  return markup`<span class="badge ${impact}">${capitalized(impact)}</span>`;
}

export interface ReportSection {
  name: string;
  anchor: string;
  content: Content;
}

export interface Compared {
  site: Site;
  diff: RenderedDiff;
  text: Text;
  /** Where the two texts can be read. The old one may be nowhere. */
  before: Published | undefined;
  after: Published;
}

function schemaList(changes: RenderedDiff['schema']): Content {
  return (
    changes.length > 0 &&
    markup`<ul>${changes.map(({ description }) => markup`<li>${withCode(description)}</li>`)}</ul>`
  );
}

function requirementItem(
  { kind, id, section, pieces }: ChangedRequirement,
  { site, before, after }: Compared,
): Content {
  const tags = { added: 'ins', removed: 'del' };
  const words = pieces.map(({ kind, text }) =>
    kind === 'same' || pieces.length === 1
      ? text
      : markup`<${new Html(tags[kind])}>${text}</${new Html(tags[kind])}>`,
  );
  const holder = kind === 'removed' ? before : after;
  const place = holder
    ? markup`<a href="${site.location.href(holder.url, id)}">${section || 'In the text'}</a>`
    : section;
  return markup`<li><span class="badge ${kind}">${capitalized(kind)}</span> <p>${words} <small>${place}</small></p></li>`;
}

/** What matters most comes first; a section with nothing to say is left out. */
export function reportSections(compared: Compared): ReportSection[] {
  const { site, diff, text } = compared;
  const requirements = diff.requirements.map((each) => requirementItem(each, compared));
  const marked = markup`<p class="legend">Words are <u>inserted</u> or <s>deleted</s>.</p>
    <div class="diff">${resolveHoles(diff.body, { site, text, quoted: true })}</div>`;
  return [
    {
      name: 'Breaking changes',
      anchor: 'breaking',
      content: schemaList(diff.schema.filter((each) => each.breaking)),
    },
    {
      name: 'Requirements',
      anchor: 'requirements',
      content: requirements.length > 0 && markup`<ul class="verdicts">${requirements}</ul>`,
    },
    {
      name: 'Fields and types',
      anchor: 'fields',
      content: schemaList(diff.schema.filter((each) => !each.breaking)),
    },
    {
      name: 'Text',
      anchor: 'text',
      content: diff.textChanged ? marked : markup`<p>The text is the same.</p>`,
    },
  ].filter(({ content }) => content);
}
