import { posix } from 'node:path';
import { once } from '../../base/once.ts';
import { schemaOf } from '../../protobuf/schema.ts';
import * as protobuf from '../../protobuf/scope.ts';
import type { Catalog } from '../catalog.ts';
import type { Published } from '../page.ts';
import { neighboursOf } from './neighbours.ts';

export type Scope = protobuf.Scope<Published>;
export type Defined = protobuf.Defined<Published>;
export type Resolved = protobuf.Resolved<Published>;

function idOf({ path, outline }: Published, catalog: Catalog): string | undefined {
  const page = catalog.page(path);
  return (page && catalog.specOf(page)?.id) ?? outline.meta.stated?.id;
}

const scopesIn = once((catalog: Catalog) =>
  once(
    (text: Published): Scope =>
      new protobuf.Scope({
        text,
        schema: schemaOf(text.document),
        tag: (idOf(text, catalog) ?? posix.parse(text.path).name).replace(/\W/g, '_'),
        neighbours: () => [...neighboursOf(text, catalog)].map((each) => scopeOf(each, catalog)),
        definerOf(type) {
          const definer = catalog.published.find(
            (page) => page.outline.protobuf && schemaOf(page.document).types.has(type),
          );
          const own =
            definer?.path === text.path ||
            (definer && idOf(definer, catalog) === (idOf(text, catalog) ?? ''));
          return definer && !own ? catalog.labelOf(definer) : undefined;
        },
      }),
  ),
);

/** The types that a text can name: its own, and those of the specs that it requires or links to. */
export function scopeOf(text: Published, catalog: Catalog): Scope {
  return scopesIn(catalog)(text);
}
