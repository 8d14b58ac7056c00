import type { SourceFile } from '../source/source-file.ts';
import { parseDocument, type Document, type Outline } from './document.ts';

/** A text that the site shows at an address: a file, or an old version. */
export interface Published {
  /** Without the base path, and not percent-encoded. */
  url: string;
  /** The file's path; for an old version, the path it had. */
  path: string;
  source: SourceFile;
  outline: Outline;
  /** Parsed on first use. */
  document: Document;
}

/** A Markdown file of the repository. The catalog gives it its address. */
export class Page implements Published {
  url = '';
  readonly source: SourceFile;
  #outline: Outline | undefined;
  #document: Document | undefined;

  /** With an `outline` from a cache or a worker, the file is parsed only if its document is asked for. */
  constructor(source: SourceFile, outline?: Outline | Document) {
    this.source = source;
    this.#outline = outline;
    this.#document = outline && 'tree' in outline ? outline : undefined;
  }

  get path(): string {
    return this.source.path;
  }

  get outline(): Outline {
    return this.#outline ?? this.document;
  }

  get document(): Document {
    return (this.#document ??= parseDocument(this.source));
  }
}
