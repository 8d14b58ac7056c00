name: Review specs

# With a read-only token and no secrets, this is safe for a pull request from a fork.
on: pull_request

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  review:
    runs-on: ubuntu-latest
    timeout-minutes: 30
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
          cache-dependency-path: package-lock.json
      - name: Install
        run: npm ci
        id: install
      - name: Check
        run: npx --no -- specshelf check --base "origin/$GITHUB_BASE_REF" --format github
      - name: Build the preview
        id: build
        if: ${{ !cancelled() && steps.install.outcome == 'success' }}
        run: npx --no -- specshelf build --base "origin/$GITHUB_BASE_REF"
      - name: Upload the preview
        if: ${{ !cancelled() && steps.build.outcome == 'success' }}
        uses: actions/upload-artifact@v7
        with:
          name: preview
          path: dist
          include-hidden-files: true
          retention-days: 14
