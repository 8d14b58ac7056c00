import type { Catalog } from '../model/catalog.ts';
import type { Published } from '../model/page.ts';
import { neighboursOf } from '../model/protobuf/neighbours.ts';
import { once } from '../base/once.ts';
import { SCALARS } from './scalars.ts';
import { schemaOf, type Schema } from './schema.ts';
import { fullNameOf, type Block, type Definition, type Service } from './statements.ts';
import { WELL_KNOWN, type WellKnown } from './well-known.ts';

/** A message or enum of a spec. The types of its own fields resolve in `scope`. */
export interface Defined {
  kind: 'defined';
  definition: Definition;
  scope: Scope;
}

export type Resolved = Defined | { kind: 'scalar'; name: string } | { kind: 'well-known'; type: WellKnown };

/** Where a type is named: in a message or service, or at the top of a block. */
export type Origin = Definition | Service | Block;

/** The types that one text can name: its own, the well-known ones and those of its neighbours. */
export class Scope {
  readonly text: Published;
  readonly schema: Schema;
  readonly #catalog: Catalog;
  #neighbours: Scope[] | undefined;

  constructor(text: Published, catalog: Catalog) {
    this.text = text;
    this.schema = schemaOf(text.document);
    this.#catalog = catalog;
  }

  /** The specs with protobuf that it requires or links to, nearest first. Asking parses them. */
  get neighbours(): Scope[] {
    const catalog = this.#catalog;
    return (this.#neighbours ??= [...neighboursOf(this.text, catalog)].map((each) => scopeOf(each, catalog)));
  }

  /** A spec that defines `name`, whether or not this one can use it. */
  definerOf(name: string): Published | undefined {
    return this.#catalog.specs
      .flatMap((spec) => spec.editions)
      .find((page) => page.outline.protobuf && schemaOf(page.document).types.has(name));
  }

  resolve(name: string, origin?: Origin): Resolved | undefined {
    if (SCALARS.has(name)) return { kind: 'scalar', name };
    const own = lookUp(this.schema, name, origin);
    if (own) return own === 'shadowed' ? undefined : { kind: 'defined', definition: own, scope: this };
    const type = WELL_KNOWN.get(name.replace(/^\./, ''));
    if (type) return { kind: 'well-known', type };
    for (const scope of this.neighbours) {
      const definition = lookUp(scope.schema, name, origin && 'block' in origin ? origin.block : origin);
      if (typeof definition === 'object') return { kind: 'defined', definition, scope };
    }
    return undefined;
  }
}

const scopesIn = once((catalog: Catalog) => once((text: Published) => new Scope(text, catalog)));

export function scopeOf(text: Published, catalog: Catalog): Scope {
  return scopesIn(catalog)(text);
}

/**
 * Looks from the innermost message outwards, as a compiler does: the first place that has the name's
 * first part has to have the rest. Last, a type may be named without its package.
 */
export function lookUp(
  { types }: Schema,
  name: string,
  origin?: Origin,
): Definition | 'shadowed' | undefined {
  const exactly = (fullName: string): Definition | undefined => {
    const found = types.get(fullName);
    return found && fullNameOf(found) === fullName ? found : undefined;
  };
  if (name.startsWith('.')) return exactly(name.slice(1));
  const [head] = name.split('.', 1);
  let place = origin && 'block' in origin ? fullNameOf(origin) : (origin?.package ?? '');
  for (; place; place = place.slice(0, Math.max(0, place.lastIndexOf('.')))) {
    const found = exactly(`${place}.${name}`);
    if (found) return found;
    if (exactly(`${place}.${head}`)) return 'shadowed';
  }
  return types.get(name);
}
