name: Check outside links

# Other people's servers must not fail a pull request, so this runs once a week instead.
on:
  schedule:
    - cron: '23 5 * * 1'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  links:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
        id: ready
        with:
          # Older versions of a spec come from the history.
          fetch-depth: 0
          persist-credentials: false
      - name: Check
        uses: ./
        with:
          args: --external
