import { comment } from './comment.ts';
import { directive } from './directive.ts';
import { emptyItem } from './empty-item.ts';
import { mergeConflict } from './merge-conflict.ts';
import { placeholder } from './placeholder.ts';
import { strayBacktick } from './stray-backtick.ts';
import { strayEmphasis } from './stray-emphasis.ts';
import { table } from './table.ts';
import { todo } from './todo.ts';
import { unclosedFence } from './unclosed-fence.ts';

export const markupRules = [
  comment,
  directive,
  emptyItem,
  mergeConflict,
  placeholder,
  strayBacktick,
  strayEmphasis,
  table,
  todo,
  unclosedFence,
];
