import type { HeaderForm } from '../form.ts';
import { codeSpans } from './code-spans.ts';
import { list } from './list.ts';
import { paragraph } from './paragraph.ts';
import { preformatted } from './preformatted.ts';
import { quote } from './quote.ts';
import { tableAcross } from './table-across.ts';
import { tableDown } from './table-down.ts';

/** The first that finds entries in a block reads it. */
export const FORMS: HeaderForm[] = [quote, tableAcross, tableDown, list, preformatted, codeSpans, paragraph];
