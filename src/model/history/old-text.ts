import type { SourceFile } from '../../source/source-file.ts';
import type { Document, Outline } from '../document.ts';
import { Page, type Published } from '../page.ts';

/** A text that is read from git, and parsed, only when that is asked for. */
export function lazyText<Fields extends Pick<Published, 'url' | 'path'>>(
  fields: Fields,
  load: () => Page | SourceFile,
): Fields & Published {
  let page: Page | undefined;
  const loaded = (): Page => {
    const found = page ?? load();
    return (page = found instanceof Page ? found : new Page(found));
  };
  return {
    ...fields,
    get source(): SourceFile {
      return loaded().source;
    },
    get outline(): Outline {
      return loaded().outline;
    },
    get document(): Document {
      return loaded().document;
    },
  };
}
