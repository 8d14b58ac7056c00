import { scopeOf } from '../../src/model/protobuf/scopes.ts';
import { catalogFrom, ECHO, spec } from '../support/spec.ts';

export const block = (source: string, info = 'protobuf') => `\`\`\`${info}\n${source}\n\`\`\``;

/** The spec with `body`, among `others`. */
export function echo(body: string, others: Record<string, string> = {}, meta = {}) {
  const catalog = catalogFrom({ [ECHO]: spec(body, meta), ...others });
  const page = catalog.page(ECHO)!;
  return { catalog, page, scope: scopeOf(page, catalog) };
}
