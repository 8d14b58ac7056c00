// The package ships no types. These cover what the engine uses.
declare module 'markdownlint-cli2' {
  export interface LintError {
    lineNumber: number;
    ruleNames: string[];
    severity: 'error' | 'warning';
    ruleDescription: string;
    errorDetail: string | null;
    /** Column and length. */
    errorRange: [number, number] | null;
    fixInfo: { lineNumber?: number; editColumn?: number; deleteCount?: number; insertText?: string } | null;
  }

  export function main(parameters: {
    directory: string;
    argv: string[];
    fileContents: Record<string, string>;
    fs: unknown;
    noGlobs: boolean;
    noImport: boolean;
    optionsDefault: object;
    optionsOverride: object;
  }): Promise<number>;
}
