export interface WorkflowOptions {
  /** The branch that is published. */
  branch?: string;
  /** The root's path from the top of the git repository: empty, or ending in a slash. */
  prefix?: string;
  /** Whether to add the weekly check of outside links. */
  links?: boolean;
}

/** The GitHub workflows of a spec repository, by path from its top. The root's lockfile must install Specshelf. */
export function workflowFiles({ branch = 'main', prefix = '', links = false }: WorkflowOptions = {}): Record<
  string,
  string
> {
  // Without --no, npx would fetch whatever bears the name if the lockfile lacked it.
  const tool = 'npx --no -- specshelf';
  const dist = scalar(`${prefix}dist`);
  const steps = `    runs-on: ubuntu-latest
    timeout-minutes: 30${prefix ? `\n    defaults:\n      run:\n        working-directory: ${scalar(prefix)}` : ''}
    steps:
      - uses: actions/checkout@v7
        with:
          # Older versions of a spec come from the history.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
          cache-dependency-path: ${scalar(`${prefix}package-lock.json`)}
      - name: Install
        run: npm ci`;

  return {
    '.github/workflows/specs-review.yml': `name: Review specs

# With a read-only token and no secrets, this is safe for a pull request from a fork.
on: pull_request

permissions:
  contents: read

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
${steps}
        id: install
      - name: Check
        run: ${tool} check --base "origin/$GITHUB_BASE_REF" --format github
      - name: Build the preview
        id: build
        if: \${{ !cancelled() && steps.install.outcome == 'success' }}
        run: ${tool} build --base "origin/$GITHUB_BASE_REF"
      - name: Upload the preview
        if: \${{ !cancelled() && steps.build.outcome == 'success' }}
        uses: actions/upload-artifact@v7
        with:
          name: preview
          path: ${dist}
          include-hidden-files: true
          retention-days: 14
`,
    '.github/workflows/specs-pages.yml': `name: Publish specs

on:
  push:
    branches: [${scalar(branch)}]
  workflow_dispatch:

permissions:
  contents: read

# A deployment that has begun is left to finish.
concurrency:
  group: pages
  cancel-in-progress: false

jobs:
  build:
    permissions:
      contents: read
      pages: read
${steps}
      - uses: actions/configure-pages@v5
        id: pages
      - name: Build
        run: ${tool} build --site "$SITE"
        env:
          SITE: \${{ steps.pages.outputs.base_url }}
      - uses: actions/upload-pages-artifact@v5
        with:
          path: ${dist}

  deploy:
    needs: build
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: \${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/deploy-pages@v5
        id: deploy
`,
    ...(links && {
      '.github/workflows/specs-links.yml': `name: Check outside links

# Other people's servers must not fail a pull request, so this runs once a week instead.
on:
  schedule:
    - cron: '23 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  links:
${steps}
      - name: Check
        run: ${tool} check --external --format github
`,
    }),
  };
}

/** Quoted where YAML would read it as anything but this text. */
function scalar(text: string): string {
  const plain =
    /^\.?[a-z][\w./-]*$/i.test(text) && !/^(true|false|null|on|off|yes|no|y|n|\.inf|\.nan)$/i.test(text);
  return plain ? text : JSON.stringify(text);
}
