import { AxeBuilder } from '@axe-core/playwright';
import {
  expect as expectInBrowser,
  type Browser,
  type BrowserContextOptions,
  type Page,
} from '@playwright/test';
import { expect, onTestFinished } from 'vitest';

export const see = expectInBrowser.configure({ timeout: 60_000 });

/** Opens a page of the site at `home`. The test fails on any console error, and on any request that would leave the site. */
export async function openPage(
  browser: Browser,
  home: string,
  url: string,
  options: BrowserContextOptions = {},
  expected?: RegExp,
) {
  const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
  const page = await context.newPage();
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  await context.route(
    ({ href }) => !href.startsWith(home),
    (route) => (faults.push(`a request to ${route.request().url()}`), route.abort()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults.filter((fault) => !expected?.test(fault))).toEqual([]);
  });
  await page.goto(home + url);
  return page;
}

/** What axe finds; with `rules`, only by those. The site has no frames, so axe needs no second page. */
export async function violations(page: Page, rules?: string[]) {
  const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
  const { violations } = await (rules ? axe.withRules(rules) : axe).analyze();
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${page.url()} ${id} ${node.html.slice(0, 120)} ${node.failureSummary}`),
  );
}
