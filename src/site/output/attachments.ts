import fs from 'node:fs';
import path from 'node:path';
import type { Catalog } from '../../model/catalog.ts';
import { resolveLink, type Target } from '../../model/resolve-link.ts';
import { digest } from '../../source/cache.ts';
import { readBlobs } from '../../source/git.ts';
import type { Text } from '../content/texts.ts';
import { inertSvg } from './inert-svg.ts';

/** Kinds of file that no host serves as a page. Any other is published as plain text, or as bytes to save. */
export const PASSIVE =
  /\.(a?png|jpe?g|gif|webp|avif|bmp|ico|svg|pdf|txt|json|csv|zip|t?gz|xz|mp[34]|webm|ogg|wav)$/i;

function publishedName(file: string, bytes: Buffer): string {
  const name = path.posix
    .basename(file)
    .replace(/[^\w.-]+/g, '-')
    .slice(-80)
    // Some hosts go by any extension in a name, and some drop names that start with a dot.
    .replace(/^\.|\.(?=.*\.)/g, '-');
  if (PASSIVE.test(name)) return name;
  return `${name.replace('.', '-')}.${bytes.subarray(0, 8000).includes(0) ? 'bin' : 'txt'}`;
}

/** The name under which git knows the file that a link in an old version led to. */
function nameAt(commit: string, target: Target): string | undefined {
  if (target.kind !== 'file' && target.kind !== 'missing') return undefined;
  const file = target.path.replace(/^\//, '');
  return /^\.\.(\/|$)|\.md$|\p{Cc}/iu.test(file) ? undefined : `${commit}:./${file}`;
}

/** The images and other files that pages refer to. Each is published once, at an address made of its content. */
export class Attachments {
  /** By path in the output. They are read again when written, so that they are never all in memory. */
  readonly files = new Map<string, () => Buffer | string>();
  readonly #urls = new Map<string, string | undefined>();
  readonly #root: string;
  readonly #catalog: Catalog;
  readonly #past: Map<string, Buffer>;

  constructor(root: string, catalog: Catalog, old: Text[]) {
    this.#root = root;
    this.#catalog = catalog;
    const wanted = old.flatMap(({ published, commit = '' }) =>
      published.outline.links.flatMap(
        ({ url }) => nameAt(commit, resolveLink(url, published, catalog)) ?? [],
      ),
    );
    this.#past = readBlobs(root, wanted);
  }

  /** The address of the file that a link leads to, as it was at `commit`; nothing if there is none. */
  urlOf(target: Target, commit: string | undefined): string | undefined {
    const name = commit && nameAt(commit, target);
    const then = name && this.#past.get(name);
    if (name && then) return this.#publish(name, () => then);
    return target.kind === 'file' ? this.urlOfPath(target.path) : undefined;
  }

  urlOfPath(file: string): string | undefined {
    return this.#publish(file, () => this.read(file));
  }

  /** A file of the working tree. One that cannot be read is a missing one. */
  read(file: string): Buffer | undefined {
    const real = this.#catalog.files.get(file);
    try {
      return real ? fs.readFileSync(path.join(this.#root, real)) : undefined;
    } catch {
      return undefined;
    }
  }

  pathsUnder(folder: string): string[] {
    return [...this.#catalog.files.keys()].filter((file) => file.startsWith(folder));
  }

  #publish(name: string, read: () => Buffer | undefined): string | undefined {
    if (this.#urls.has(name)) return this.#urls.get(name);
    const bytes = read();
    const url = bytes && `/_files/${digest(bytes).slice(0, 12)}/${publishedName(name, bytes)}`;
    const again = (): Buffer => read() ?? Buffer.of();
    if (url) this.files.set(url.slice(1), /\.svg$/i.test(url) ? () => inertSvg(again()) : again);
    this.#urls.set(name, url);
    return url;
  }
}
