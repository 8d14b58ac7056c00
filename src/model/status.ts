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

/** Whether the spec is still meant to be implemented. */
export function isLive(status: string | undefined): boolean {
  return status !== 'deprecated' && status !== 'retired' && status !== 'deleted';
}

const MATURITY = ['deleted', 'retired', 'deprecated', 'raw', undefined, 'draft', 'stable'];

/** Higher for the edition that `/spec/N/` should rather show. */
export function maturity(status: string | undefined): number {
  return MATURITY.indexOf(isLifecycleStatus(status) ? status : undefined);
}

/** The nearest folder of `path` that is named after a status. */
export function folderStatus(path: string): LifecycleStatus | undefined {
  return path.toLowerCase().split('/').slice(0, -1).findLast(isLifecycleStatus);
}
