/** Past one of these a file is refused with an `input` error, and the other files are still read. */
export const LIMITS = {
  fileBytes: 10_000_000,
  nestingDepth: 100,
  frontMatterChars: 100_000,
  yamlAliases: 100,
} as const;

/** Why a file was not read. `offset` is the place in its text, where there is one. */
export interface Refusal {
  cause: 'unreadable' | 'limit';
  message: string;
  offset?: number;
}
