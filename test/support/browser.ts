import fs from 'node:fs';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** CHROME_PATH, else a browser on PATH, else Playwright's own, else on Linux the one that npm installed. */
async function findBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  const onPath = folders.flatMap((folder) => NAMES.map((name) => path.join(folder, name)));
  const found = [...onPath, chromium.executablePath()].find((each) => fs.existsSync(each));
  if (found) return found;
  if (process.platform === 'linux') return (await import('@sparticuz/chromium')).default.executablePath();
  throw new Error(
    'There is no browser to test with. Run `npx playwright install chromium`, or set CHROME_PATH.',
  );
}

export async function launchBrowser() {
  return chromium.launch({ executablePath: await findBrowser(), args: ['--disable-gpu'] });
}
