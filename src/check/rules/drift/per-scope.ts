import type { Scope } from '../../../model/proto/scope.ts';

/** Makes something that several rules need of a spec, and that is worked out once. */
export function perScope<Part extends object>(work: (scope: Scope) => Part): (scope: Scope) => Part {
  const parts = new WeakMap<Scope, Part>();
  return (scope) => {
    const part = parts.get(scope) ?? work(scope);
    parts.set(scope, part);
    return part;
  };
}
