import { nearest } from '../../base/nearest.ts';
import { SCALARS, scalarsMeantBy } from '../scalars.ts';
import type { Scope } from '../scope.ts';
import { walkStatements } from '../statements.ts';
import { WELL_KNOWN } from '../well-known.ts';

interface Hint {
  advice: string;
  suggestion?: string;
  clear?: boolean;
}

/** Each search reads every type, so a schema in ruins gets hints for its first unknown names only. */
const SEARCHES = 50;
const COMMON = /^(Any|Duration|Empty|FieldMask|Struct|Timestamp|\w+(32|64|Bool|String|Bytes)Value)$/;
const DEFINE = { advice: 'Define it, or require or link to the spec that does.' };

/** Says what an unknown type name was probably meant to be. */
export class TypeHints {
  readonly #scope: Scope;
  readonly #known = new Map<string, Hint>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  for(name: string): Hint {
    const scalars = scalarsMeantBy(name);
    if (scalars.length > 0) return { advice: `Write ${scalars.join(' or ')}.`, suggestion: scalars[0] };
    if (!this.#known.has(name) && this.#known.size < SEARCHES) this.#known.set(name, this.#search(name));
    return this.#known.get(name) ?? DEFINE;
  }

  #search(name: string): Hint {
    const { schema, neighbours } = this.#scope;
    const paths = [schema, ...neighbours.map((each) => each.schema)].flatMap(({ types }) => [
      ...types.keys(),
    ]);
    const last = name.slice(name.lastIndexOf('.') + 1);
    const nested = paths.find((path) => path !== name && `.${path}`.endsWith(`.${last}`));
    const wellKnown = WELL_KNOWN.get(`google.protobuf.${last}`);
    if (!nested && this.#inFragment(last))
      return { advice: 'It is shown only in a fragment, which defines nothing.' };
    const definer = !nested && this.#scope.around.definerOf(name);
    if (definer)
      return { advice: `${definer} defines one; to use it, require that spec or link to it.`, clear: true };
    const byLastPart = new Map(
      paths.toReversed().map((path) => [path.slice(path.lastIndexOf('.') + 1), path]),
    );
    const limit = Math.min(3, Math.ceil(last.length / 5));
    const suggestion =
      nested ??
      (COMMON.test(last) ? wellKnown?.fullName : undefined) ??
      byLastPart.get(nearest(last, byLastPart.keys(), limit) ?? '') ??
      nearest(name, [...SCALARS, ...WELL_KNOWN.keys()], Math.min(2, limit));
    if (suggestion && suggestion !== name) return { advice: `Did you mean ${suggestion}?`, suggestion };
    return DEFINE;
  }

  #inFragment(name: string): boolean {
    let found = false;
    for (const { members } of this.#scope.schema.blocks.filter(({ fragment }) => fragment))
      walkStatements(members, (each) => (found ||= 'path' in each && each.name === name));
    return found;
  }
}
