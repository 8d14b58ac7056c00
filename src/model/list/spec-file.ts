import type { Page } from '../page.ts';

/** One file of a spec, as `list --json` prints it. */
export interface SpecFile {
  number: string;
  name?: string;
  title: string;
  description?: string;
  status?: string;
  version?: string;
  /** From the root, with forward slashes. */
  file: string;
  /** Its address on the site, without the base path. */
  url: string;
  editors: string[];
  tags: string[];
  /** Numbers of specs. */
  requires: string[];
  replaces: string[];
}

export function specFileOf({ path: file, url, outline: { meta } }: Page): SpecFile {
  const { number = '', name, title, description, status, version, editors, tags } = meta;
  const [requires = [], replaces = []] = [meta.requires, meta.replaces].map((references) =>
    references.map((each) => each.number ?? each.text),
  );
  return { number, name, title, description, status, version, file, url, editors, tags, requires, replaces };
}
