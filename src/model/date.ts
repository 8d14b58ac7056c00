/** A date as people write it. `iso` is absent if it is impossible, or if day and month could be either way. */
export interface WrittenDate {
  text: string;
  iso?: string;
  problem?: 'impossible' | 'ambiguous';
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const MONTH = `(?:${MONTHS.join('|')})[a-z]{0,6}`;
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th)?`;
const FORMS = [
  String.raw`\d{4}[-/.]\d{1,2}[-/.]\d{1,2}`,
  String.raw`\d{1,2}[-/.]\d{1,2}[-/.]\d{4}`,
  String.raw`${MONTH}\.?[ -]${DAY},?[ -]\d{4}`,
  String.raw`${DAY}\.?(?: of)?[ -]${MONTH}\.?,?[ -]\d{4}`,
  String.raw`\d{4}[ -]${MONTH}[ -]\d{1,2}`,
];
const DATE = new RegExp(String.raw`(?<![\w.])(?:${FORMS.join('|')})(?!\d)`, 'i');

function isoOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const real =
    date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return real ? date.toISOString().slice(0, 10) : undefined;
}

function readings(text: string): (string | undefined)[] {
  const [first = 0, second = 0, third = 0] = text.match(/\d+/g)?.map(Number) ?? [];
  const month = MONTHS.findIndex((name) => text.toLowerCase().includes(name)) + 1;
  const yearFirst = /^\d{4}/.test(text);
  if (month) return [yearFirst ? isoOf(first, month, second) : isoOf(second, month, first)];
  if (yearFirst) return [isoOf(first, second, third)];
  // With dots the day always comes first.
  return [isoOf(third, second, first), text.includes('.') ? undefined : isoOf(third, first, second)];
}

/** The first date in `source`. */
export function findDate(source: string): WrittenDate | undefined {
  const text = DATE.exec(source)?.[0];
  if (!text) return undefined;
  const [iso, other] = new Set(readings(text).filter(Boolean));
  return iso && !other ? { text, iso } : { text, problem: iso ? 'ambiguous' : 'impossible' };
}
