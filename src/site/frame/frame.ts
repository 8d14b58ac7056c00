import { hash } from 'node:crypto';
import { serialize, type Content } from '../render/markup.ts';

/** The base path that the frame is built for, so that one frame serves any site. */
export const BASE_MARK = '/__specshelf_base__';

/** What Astro and Starlight make: one page with slots, and its scripts and styles by path. It is plain data. */
export interface Frame {
  page: string;
  assets: Record<string, string>;
}

export type Slots = Record<'head' | 'brand' | 'sidebar' | 'main', Content>;

/** Lets only the frame's own scripts run, and nothing load from another host. */
function policyFor(page: string): string {
  const inline = [...page.matchAll(/<script(?![^>]* src=)[^>]*>([^]*?)<\/script>/g)];
  const hashes = new Set(inline.map(([, code = '']) => `'sha256-${hash('sha256', code, 'base64')}'`));
  const policy = [
    "default-src 'self' data:",
    `script-src 'self' 'wasm-unsafe-eval' ${[...hashes].join(' ')}`,
    "style-src 'self' 'unsafe-inline'",
    "object-src 'none'",
    "base-uri 'none'",
  ];
  return `<meta http-equiv="Content-Security-Policy" content="${policy.join(';')}">`;
}

/** The frame under one base path. */
export class PlacedFrame {
  readonly assets: [path: string, text: string][];
  /** Markup and slot names by turns. */
  readonly #pieces: string[];

  constructor({ page, assets }: Frame, base: string) {
    const place = (text: string): string => text.replaceAll(BASE_MARK, base);
    this.assets = Object.entries(assets).map(([name, text]) => [name, place(text)]);
    this.#pieces = place(page)
      .replace('%%head%%', `${policyFor(place(page))}$&`)
      .split(/%%(head|brand|sidebar|main)%%/);
  }

  fill(slots: Slots): string {
    return this.#pieces
      .map((piece, at) => (at % 2 ? serialize(slots[piece as keyof Slots]) : piece))
      .join('');
  }
}
