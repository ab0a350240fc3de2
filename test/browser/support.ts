// The real UI on the host page, in Chromium, against a real Steward.
import { join } from 'node:path';
import axe from 'axe-core';
import type { BrowserContext, Locator, Page } from 'playwright-core';
import { describe, expect, onTestFinished, test } from 'vitest';
import type { Steward } from '../../sidecar/app/steward.ts';
import { serveForTest } from '../support/steward.ts';
import { launchChromium } from './chromium.ts';

const DESKTOP = { width: 1280, height: 900 };
const PHONE = { width: 390, height: 844 };

/** A new browser or window costs far more than a new tab, so the tests of a worker share one. */
// eslint-disable-next-line no-empty-pattern -- Vitest reads the pattern to find the fixtures in use
const withWindow = test.extend('window', { scope: 'worker' }, async ({}, { onCleanup }) => {
  const browser = await launchChromium();
  onCleanup(() => browser.close());
  const context = await browser.newContext({ viewport: DESKTOP, reducedMotion: 'reduce' });
  await context.addInitScript({ path: join(import.meta.dirname, 'page-script.js') });
  // The window would close with its last tab.
  await context.newPage();
  return context;
});

let context: BrowserContext;

/** A suite that needs Chromium. */
export function describeInBrowser(name: string, tests: () => void) {
  describe(name, { tags: ['chromium'] }, () => {
    withWindow.beforeAll(({ window }) => void (context = window));
    tests();
  });
}

/** Serves this Steward and opens one of its pages, such as `/activity` or `?kind=tag`. */
export async function openSteward(steward: Steward, path = '') {
  const { url } = await serveForTest(steward);
  return openPage(`${url}/plugins/steward${path}#token=${steward.token}`);
}

/** The test fails if the page throws. */
export async function openPage(url: string) {
  const page = await context.newPage();
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** `expect`, tried again until it holds. */
export const eventually = <T>(read: () => T) => expect.poll(read);

/** Waits until the page has an answer to each request, and has shown it. */
export const atRest = (page: Page) => eventually(() => page.evaluate('isAtRest()')).toBe(true);

/** Sends the keys together, as a fast typist would, once the page listens for them. */
export async function type(page: Page, keys: string) {
  await atRest(page);
  const { keyboard } = page;
  await Promise.all([...keys].flatMap((key) => [keyboard.down(key), keyboard.up(key)]));
}

/** Does the work while no write of the page gets through to Steward. */
export async function withWritesHeld(page: Page, work: () => Promise<void>) {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route('**/api/**', async (route) => {
    if (route.request().method() !== 'GET') await held;
    await route.continue();
  });
  await work().finally(release);
}

export const press = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true }).click();

/** Bootstrap hides a check box or switch behind its label. */
export async function toggle(within: Page | Locator, name: string | RegExp) {
  await within.getByRole('checkbox', { name }).press('Space');
}

/** Nothing serious for axe, and no sideways scroll, on a desktop and on a phone. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate('"axe" in window'))) await page.evaluate(axe.source);
  for (const viewport of [PHONE, DESKTOP]) {
    await page.setViewportSize(viewport);
    await atRest(page);
    const { violations } = await page.evaluate<axe.AxeResults>(
      `axe.run({ resultTypes: ['violations'] })`,
    );
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    expect(serious).toEqual([]);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(viewport.width);
  }
}
