import { labelOf, type Meta } from '../../model/header/meta.ts';
import type { Spec } from '../../model/specs.ts';
import { markup, type Content } from '../render/markup.ts';
import type { Site } from '../site.ts';

/** The title, unless the label says it already. */
export function subtitleOf({ name, title }: Meta): string | undefined {
  return name !== undefined && name.toLowerCase() !== title.toLowerCase() ? title : undefined;
}

/** "6/PAYLOADS: Message payloads". */
export function fullTitleOf(meta: Meta): string {
  return [labelOf(meta), meta.number && subtitleOf(meta)].filter(Boolean).join(': ');
}

export function specLink(spec: Spec, { location }: Site): Content {
  return markup`<a href="${location.href(spec.url)}">${withCode(labelOf(spec.meta))}</a>`;
}

/** The names of the editors, without their addresses and handles. */
export function editorsOf({ editors }: Meta): string[] {
  return editors.map((editor) => editor.replace(/<[^<>]*>|\([^()]*\)|\S{1,64}@\S+/g, '').trim() || editor);
}

/** Plain text in which a pair of backticks marks code, as it does in titles and descriptions. */
export function withCode(text: string): Content {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 ? markup`<code>${part}</code>` : part));
}
