import { once } from '../../base/once.ts';
import { schemaOf } from '../../protobuf/schema.ts';
import * as protobuf from '../../protobuf/scope.ts';
import type { Catalog } from '../catalog.ts';
import { labelOf } from '../header/meta.ts';
import type { Published } from '../page.ts';
import { neighboursOf } from './neighbours.ts';

export type Scope = protobuf.Scope<Published>;
export type Defined = protobuf.Defined<Published>;
export type Resolved = protobuf.Resolved<Published>;

const scopesIn = once((catalog: Catalog) =>
  once(
    (text: Published): Scope =>
      new protobuf.Scope({
        text,
        schema: schemaOf(text.document),
        tag: text.outline.meta.number ?? '',
        neighbours: () => [...neighboursOf(text, catalog)].map((each) => scopeOf(each, catalog)),
        definerOf(type) {
          const meta = catalog.specs
            .flatMap((spec) => spec.editions)
            .find((page) => page.outline.protobuf && schemaOf(page.document).types.has(type))?.outline.meta;
          return meta && meta.number !== text.outline.meta.number ? labelOf(meta) : undefined;
        },
      }),
  ),
);

/** The types that a text can name: its own, and those of the specs that it requires or links to. */
export function scopeOf(text: Published, catalog: Catalog): Scope {
  return scopesIn(catalog)(text);
}
