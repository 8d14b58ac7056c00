import type { Scope } from '../../../../model/protobuf/scopes.ts';
import type { Named } from '../../../../protobuf/statements.ts';

/** What is wrong with a name in prose, and the declaration that shows it. */
export interface Miss {
  message: string;
  suggestion?: string;
  at: { statement: Named; scope: Scope };
}
