/** The lifecycle, in order. Any other status is kept as written. */
export const LIFECYCLE = ['raw', 'draft', 'stable', 'deprecated', 'retired', 'deleted'] as const;

export type LifecycleStatus = (typeof LIFECYCLE)[number];

export function isLifecycleStatus(status: string | undefined): status is LifecycleStatus {
  return (LIFECYCLE as readonly (string | undefined)[]).includes(status);
}

export function readStatus(text: string): string {
  const lower = text.toLowerCase();
  return isLifecycleStatus(lower) ? lower : text;
}

/** How far along a spec is, whatever its repository calls that. */
export type Stage = 'early' | 'settled' | 'ended';

const STAGES: [Stage, RegExp][] = [
  [
    'ended',
    /^(deprecated|retired|deleted|withdrawn|superseded|replaced|obsoleted?|rejected|abandoned|moved|terminated|retracted|historic(al)?)\b/i,
  ],
  ['settled', /^(stable|final|recommendation|accepted|approved|implemented|ratified|standard|deployed)\b/i],
  [
    'early',
    /^(raw|idea|wip|(working )?draft|propos(ed|al)|experimental|(in )?review|last.call|candidate|provisional|stagnant|deferred|active|living)\b/i,
  ],
];

/** Nothing for a word that is no status that we know of. */
export function stageOf(status: string | undefined): Stage | undefined {
  return STAGES.find(([, words]) => words.test(status ?? ''))?.[0];
}

/** Whether the spec is still meant to be implemented. */
export function isLive(status: string | undefined): boolean {
  return stageOf(status) !== 'ended';
}

const MATURITY = ['deleted', 'retired', 'deprecated', 'raw', undefined, 'draft', 'stable'];

/** Higher for the edition that `/spec/N/` should rather show. */
export function maturity(status: string | undefined): number {
  const like = { early: undefined, settled: 'stable', ended: 'deprecated' }[stageOf(status) ?? 'early'];
  return MATURITY.indexOf(isLifecycleStatus(status) ? status : like);
}

/** The nearest folder of `path` that is named after a status. */
export function folderStatus(path: string): LifecycleStatus | undefined {
  return path.toLowerCase().split('/').slice(0, -1).findLast(isLifecycleStatus);
}
