import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { libraryForTest } from '../mappings/support.ts';
import {
  describeInBrowser,
  eventually,
  expectAccessible,
  openSteward,
  press,
  toggle,
} from './support.ts';

const go = (page, name) => page.getByRole('link', { name }).click();
const linesOf = (page) =>
  page.getByRole('list', { name: "The file's lines" }).getByRole('listitem');

describeInBrowser('the Mappings page', () => {
  it('generates a file from a folder, fills it in and imports it', async () => {
    const { steward, stash, fieldsOf } = await libraryForTest([
      'trips/Mira - Walk (2021.10.11).mp4',
    ]);
    await stash.seed.create('performer', { name: 'Mira', urls: ['https://example.com/mira'] });
    const page = await openSteward(steward, '/mappings');
    await go(page, stash.library);
    await go(page, 'trips');
    await go(page, 'Generate from this folder');
    await press(page, 'Generate');
    await page.getByText('Added 1 entry').waitFor();
    await expectAccessible(page);
    await go(page, /trips\/mapping\.yaml/);

    await press(page, 'Fill in URLs and names');
    await linesOf(page).getByText('https://example.com/mira').waitFor();
    await toggle(page, 'Apply safe changes at once');
    await press(page, 'Import and apply');

    await eventually(() => fieldsOf(0)).toEqual({
      title: 'Walk',
      date: '2021-10-11',
      performers: 'Mira',
    });
  });

  it('marks the problems of pasted text at their lines, until they are mended', async () => {
    const { steward, changes } = await libraryForTest(['new/a.mp4']);
    const text = 'D:\\Old\\a.mp4:\n  titel: <b>Kites</b>\n';
    const page = await openSteward(steward, '/mappings');
    await page.getByLabel('Or paste YAML').fill(text);
    await expectAccessible(page);
    await press(page, 'Preview');
    await eventually(() => linesOf(page).nth(1).innerText()).toMatch(
      /<b>Kites<\/b>\nError: .* Did you mean "title"/,
    );
    await expectAccessible(page);

    await press(page, 'Edit');
    await page.getByLabel("The file's text").fill(text.replace('titel', 'title'));
    await press(page, 'Save');
    await press(page, 'Add this path mapping');
    await linesOf(page).getByText('Scene found').waitFor();
    await press(page, 'Import');
    await page.getByRole('link', { name: 'Review 1 proposal' }).waitFor();

    expect(changes()).toMatchObject([{ status: 'fill', incoming: '<b>Kites</b>' }]);
  });

  it('loses neither the typed text nor an edit made meanwhile without asking', async () => {
    const { steward, stash } = await libraryForTest(['a.mp4']);
    const path = join(stash.library, 'mapping.yaml');
    const titled = (title) => `a.mp4:\n  title: ${title}\n`;
    writeFileSync(path, titled('Old'));
    const page = await openSteward(steward, `/mappings/file?${new URLSearchParams({ path })}`);
    await press(page, 'Edit');
    await page.getByLabel("The file's text").fill(titled('Mine'));
    writeFileSync(path, titled('Theirs'));
    await press(page, 'Save');
    await page.getByText('The file has changed since').waitFor();

    await press(page, 'Discard');
    await press(page, 'Cancel');
    await press(page, 'Overwrite…');
    expect(readFileSync(path, 'utf8')).toBe(titled('Theirs'));
    await press(page, 'Overwrite');
    await page.getByText('Saved.', { exact: true }).waitFor();
    expect(readFileSync(path, 'utf8')).toBe(titled('Mine'));
  });

  it('downloads an export, and proposes only the edits when it is uploaded again', async () => {
    const { steward, stash, scenes, changes } = await libraryForTest(['a.mp4']);
    await stash.seed.update('scene', scenes[0].id, { title: 'Café', code: 'A1' });
    const page = await openSteward(steward, '/mappings/export');
    await press(page, 'Export');
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
    await expectAccessible(page);
    await stash.seed.update('scene', scenes[0].id, { title: 'Edited in Stash' });

    const edited = readFileSync(await download.path(), 'utf8').replace('A1', 'A2');
    const buffer = Buffer.from(`\uFEFF${edited}`, 'utf16le');
    await go(page, 'Mapping files');
    await page
      .getByLabel('Upload a file')
      .setInputFiles({ name: download.suggestedFilename(), mimeType: '', buffer });
    await linesOf(page).getByText('title: Café').waitFor();
    await press(page, 'Import');

    await eventually(changes).toMatchObject([{ field: 'code', incoming: 'A2' }]);
  });
});
