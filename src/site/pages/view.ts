import type { Content } from '../render/markup.ts';
import type { ContentsEntry } from '../render/decorator.ts';
import type { Need } from '../render/fragment.ts';

/** What one page holds. The layout puts it in the frame. */
export interface View {
  url: string;
  title: string;
  description?: string;
  article: Content;
  contents?: ContentsEntry[];
  /** The strip that stays in sight while the page scrolls. */
  bar?: { tone: string; content: Content };
  needs?: readonly Need[];
  /** The address that search engines should prefer, where it is another. */
  canonical?: string;
  /** Kept from search engines and out of the sitemap. */
  unlisted?: boolean;
  /** The sidebar entry that it belongs to; by default its own. */
  section?: string;
  /** The file that it shows. */
  path?: string;
  head?: Content;
}
