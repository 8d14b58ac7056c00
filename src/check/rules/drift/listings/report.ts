import type { Project, ReportIn } from '../../../rule.ts';
import { protobufScopes } from '../../proto/fault-rule.ts';
import { describedIn } from './conflicts.ts';
import type { Listing } from './listing.ts';

export function reportListings(form: Listing['form'], project: Project, report: ReportIn): void {
  for (const scope of protobufScopes(project)) {
    for (const { conflicts } of describedIn(scope).filter(({ listing }) => listing.form === form))
      for (const { range, message, ...details } of conflicts)
        report(scope.text.path, range, message, details);
  }
}
