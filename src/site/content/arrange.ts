import type { Renderer } from '../render/renderer.ts';
import { hrefOf, resolveHoles } from '../render/resolve-holes.ts';
import type { Site, Wide } from '../site.ts';
import { navigationOf } from './navigation.ts';
import { linkProtobuf } from './protobuf.ts';
import { Relations } from './relations.ts';
import type { PageText, Text } from './texts.ts';

type Files = Pick<Site, 'catalog' | 'location' | 'history' | 'lineages'> & { texts: PageText[] };

/** Every text of a site, each once. */
export function allTextsOf({ texts, history }: Pick<Site, 'texts' | 'history'>): Text[] {
  const past = [...history.values()].flatMap(({ current, entries, unlisted }) => [
    { text: current },
    ...entries,
    ...unlisted,
  ]);
  return [...new Set([...texts.values(), ...past.map(({ text }) => text)])];
}

/** Makes a site of the files of today, or of a release. */
export async function arrange(wide: Wide | Site, files: Files, renderer: Renderer): Promise<Site> {
  const { catalog, history } = files;
  const published = new Set(catalog.published);
  const texts = new Map(
    files.texts.flatMap((text) => (published.has(text.published) ? [[text.published, text]] : [])),
  );
  const all = allTextsOf({ texts, history });
  wide.attachments.findOld(all, catalog);
  const site: Site = {
    ...wide,
    ...files,
    texts,
    protobuf: await linkProtobuf(all, catalog, renderer.protobuf),
    relations: new Relations(catalog),
    navigation: navigationOf(catalog, texts),
    html: (fragment, setting) => resolveHoles(fragment, { site, ...setting }),
    hrefOf: (url, text) => hrefOf(url, { site, text }),
    get today(): Site {
      return 'today' in wide ? wide.today : site;
    },
  };
  return site;
}
