import type { Colors } from 'picocolors/types.ts';
import type { Reported } from '../run.ts';

/** Each format of `check`. A reporter is loaded only when it is asked for. */
export const REPORTERS = {
  text: async (run, colors) => (await import('./text.ts')).textReport(run.result, colors),
  json: async (run) => (await import('./printable-json.ts')).printableJson(run.result),
  github: async (run) => (await import('./github.ts')).githubReport(run),
  gitlab: async (run) => (await import('./gitlab.ts')).gitlabReport(run),
  sarif: async (run) => (await import('./sarif.ts')).sarifReport(run),
  junit: async (run) => (await import('./junit.ts')).junitReport(run),
} satisfies Record<string, (run: Reported, colors: Colors) => Promise<string>>;

export type Format = keyof typeof REPORTERS;
