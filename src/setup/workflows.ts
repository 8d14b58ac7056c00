import { scalar, stepsFor, type WorkflowOptions } from './workflow-steps.ts';

/** The GitHub workflows of a spec repository, by path from its top. */
export function workflowFiles(options: WorkflowOptions = {}): Record<string, string> {
  const { branch = 'main', prefix = '', links = false } = options;
  const { start, run } = stepsFor(options);
  const dist = scalar(`${prefix}dist`);

  return {
    '.github/workflows/specs-review.yml': `name: Review specs

# With a read-only token and no secrets, this is safe for a pull request from a fork.
on: [pull_request, merge_group]

permissions:
  contents: read

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
${start}
      - name: Check
        ${run('check', { base: true })}
      - name: Build the preview
        id: build
        if: \${{ !cancelled() && steps.ready.outcome == 'success' }}
        ${run('build', { base: true })}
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
${start}
      - uses: actions/configure-pages@v6
        id: pages
      - name: Build
        ${run('build', { site: '${{ steps.pages.outputs.base_url }}' })}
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
${start}
      - name: Check
        ${run('check', { external: true })}
`,
    }),
  };
}
