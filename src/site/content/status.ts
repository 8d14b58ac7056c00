import { stageOf } from '../../model/status.ts';

/** The families that statuses fall into, in the order in which a reader wants them. */
const TONES = {
  stable: /^(living|active)$/i,
  draft: /^(last call|review|proposed|candidate.*|(working )?draft)$/i,
  other: /^$/,
  raw: /^(raw|idea)$/i,
  ended: /^stagnant$/i,
};

export type Tone = keyof typeof TONES;

export function toneOf(status = ''): Tone {
  const stage = ({ settled: 'stable', ended: 'ended', early: 'other' } as const)[stageOf(status) ?? 'early'];
  return (Object.keys(TONES) as Tone[]).find((tone) => TONES[tone].test(status)) ?? stage;
}

/** Those of one family stay in the order that they came in. */
export function compareStatuses(a = '', b = ''): number {
  const rank = (status: string): number => Object.keys(TONES).indexOf(toneOf(status));
  return rank(a) - rank(b);
}

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
