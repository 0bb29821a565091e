# Publishes the playground. Once, under Settings > Pages, set the source to "GitHub Actions".
# In a fork, also enable workflows under Actions, and start this one there with "Run workflow".
name: Pages
on:
  push:
    branches: [main]
  workflow_dispatch:
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: pages
jobs:
  publish:
    runs-on: ubuntu-latest
    # Debian 12, where the build installs its own compiler.
    container: node:22-bookworm
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - uses: actions/checkout@v7
      # This also builds the page. A failing test stops the job before anything is published.
      - run: npm test
      - run: node dist/cli.js export site
      - uses: actions/upload-pages-artifact@v5
        with:
          path: site
      - id: deploy
        uses: actions/deploy-pages@v5
