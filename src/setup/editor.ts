/** Reads the text format: a finding's first line has its place, and the second its message. */
const FINDING_PATTERN = [
  {
    regexp: String.raw`^(\S.*):(\d+):(\d+)  (error|warning)  (\S+)$`,
    file: 1,
    line: 2,
    column: 3,
    severity: 4,
    code: 5,
  },
  { regexp: '^  (.+)$', message: 1 },
];

/** The lines between which `dev` prints the findings of one check. */
const CHECK_BOUNDS = {
  beginsPattern: '^Checking',
  endsPattern: String.raw`^(No findings|\d+ (error|warning).*) in \d+ files?\.`,
};

/** VS Code's settings, by path. Its tasks show the findings inline, and never fetch a package by name. */
export function editorSettings(): Record<string, object> {
  const problemMatcher = {
    owner: 'specshelf',
    source: 'specshelf',
    fileLocation: ['relative', '${workspaceFolder}'],
    pattern: FINDING_PATTERN,
  };
  const task = (name: string, detail: string): object => ({
    label: `specshelf: ${name}`,
    detail,
    type: 'shell',
    command: `npx --no-install specshelf ${name}`,
    options: { env: { NO_COLOR: '1' } },
  });
  return {
    '.vscode/tasks.json': {
      version: '2.0.0',
      tasks: [
        { ...task('check', 'Check the specs once'), group: 'test', problemMatcher },
        {
          ...task('dev', 'Serve the site, and check the specs on every save'),
          group: 'build',
          isBackground: true,
          problemMatcher: { ...problemMatcher, background: { activeOnStart: true, ...CHECK_BOUNDS } },
        },
      ],
    },
    '.vscode/extensions.json': {
      recommendations: ['streetsidesoftware.code-spell-checker', 'bierner.markdown-mermaid'],
    },
  };
}
