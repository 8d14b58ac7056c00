import { labelOf, type Meta } from '../../model/header/meta.ts';
import type { Spec } from '../../model/specs.ts';
import type { Catalog } from '../../model/catalog.ts';
import type { Site } from '../site.ts';

export interface Link {
  text: string;
  href?: string;
}

/** The title, unless the label says it already. */
export function subtitleOf({ name, title }: Meta): string | undefined {
  return name !== undefined && name.toLowerCase() !== title.toLowerCase() ? title : undefined;
}

/** "6/PAYLOADS: Message payloads". */
export function fullTitleOf(meta: Meta): string {
  return [labelOf(meta), meta.number && subtitleOf(meta)].filter(Boolean).join(': ');
}

export function specLink(spec: Spec, { location }: Site): Link {
  return { text: labelOf(spec.meta), href: location.href(spec.url) };
}

/** The names of the editors, without their addresses and handles. */
export function editorsOf({ editors }: Meta): string[] {
  return editors.map((editor) => editor.replace(/<[^<>]*>|\([^()]*\)|\S{1,64}@\S+/g, '').trim() || editor);
}

/** A repository with no tags often sorts its specs by `type` and `category`. */
export function tagsOf({ tags, entries }: Meta): string[] {
  const kinds = entries.filter(({ key }) => key === 'type' || key === 'category');
  return tags.length > 0 ? tags : kinds.flatMap(({ values }) => values.map(({ text }) => text));
}

/** The home page's title, unless that only names its file. */
export function homeTitleOf({ addresses }: Catalog): string | undefined {
  const written = addresses.home?.outline.meta.title;
  return written && !/^(readme|index|home)$/i.test(written) ? written : undefined;
}
