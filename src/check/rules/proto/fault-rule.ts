import type { FaultKind } from '../../../protobuf/fault.ts';
import { faultsOf } from '../../../protobuf/faults/faults.ts';
import { scopeOf, type Scope } from '../../../model/protobuf/scopes.ts';
import { defineRule, type Project, type Rule } from '../../rule.ts';

/** The scope of each published page with protobuf. */
export function protobufScopes({ catalog }: Project): Scope[] {
  return catalog.published.filter((page) => page.outline.protobuf).map((page) => scopeOf(page, catalog));
}

/** The rule that reports one kind of fault. The model finds them, since spec.proto has to leave them out. */
export function faultRule(kind: FaultKind, about: Pick<Rule, 'why' | 'examples'>): Rule {
  return defineRule({
    id: `proto/${kind}`,
    ...about,
    checkProject(project, report) {
      for (const scope of protobufScopes(project)) {
        for (const { range, message, suggestion, related, clear } of faultsOf(scope).filter(
          (each) => each.kind === kind,
        ))
          report(scope.text.path, range, message, {
            suggestion,
            related,
            weight: clear ? 'taste' : undefined,
          });
      }
    },
  });
}

/** A `protobuf` fence, for a rule's examples. */
export function fence(...lines: string[]): string {
  return ['```protobuf', ...lines, '```'].join('\n');
}
