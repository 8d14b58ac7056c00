/** The families that statuses fall into, in the order in which a reader wants them. */
const TONES = {
  stable: /^(stable|final|living|active|accepted|approved)$/i,
  draft: /^(last call|review|proposed|draft)$/i,
  other: /^$/,
  raw: /^(raw|idea)$/i,
  ended: /^(deprecated|retired|deleted|withdrawn|stagnant|superseded|replaced|rejected|obsolete|moved)$/i,
};

export type Tone = keyof typeof TONES;

export function toneOf(status = ''): Tone {
  return (Object.keys(TONES) as Tone[]).find((tone) => TONES[tone].test(status)) ?? 'other';
}

export function compareStatuses(a = '', b = ''): number {
  const rank = (status: string): number => Object.keys(TONES).indexOf(toneOf(status));
  return rank(a) - rank(b) || Number(a > b) - Number(a < b);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
