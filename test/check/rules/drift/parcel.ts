import { driftRules } from '../../../../src/check/rules/drift/index.ts';
import { block, echo } from '../../../protobuf/scopes.ts';
import { found } from '../proto/found.ts';

export const PARCEL = block(`message Parcel {
  uint64 weight = 1;
  string post_code = 2;
  repeated bytes seals = 3;
  State state = 4;
  enum State {
    UNKNOWN_STATE = 0;
    IN_DEPOT = 1;
    LOST_AT_SEA = 2;
  }
}`);

export const drift = (...args: Parameters<typeof echo>) => found(driftRules, echo(...args).catalog);

/** The marked text of each finding in a spec made of these blocks. */
export const marked = (...blocks: string[]) => drift(blocks.join('\n\n')).map(({ at }) => at);

export function table(header: string, ...rows: string[]) {
  return [header, header.replace(/[^|]+/g, ' --- '), ...rows].map((row) => `| ${row} |`).join('\n');
}
