import { expect, it } from 'vitest';
import { filesIn, libraryOf, put } from '../files/support.ts';
import { describeInBrowser, eventually, expectAccessible, openSteward, press } from './support.ts';

describeInBrowser('the Files page', () => {
  it('previews a template as it is typed, saves it, organises, and undoes', async () => {
    const { steward, library } = await libraryOf({ 'a.mp4': '<b>Walk</b>', 'b.mp4': {} });
    put(library, { 'a.de.srt': 'Hallo' });
    const page = await openSteward(steward, '/files');
    const template = page.getByLabel('Template');

    await template.fill('{titel}');
    await page.getByText('Did you mean "title"?').waitFor();
    await template.fill('{year}/{title}');
    await page.getByText('→ 2021/bWalk-b.mp4').waitFor();
    await page.getByText('it has no title').waitFor();
    await expectAccessible(page);
    await press(page, 'Save');
    await eventually(() => steward.settings.organize.template).toBe('{year}/{title}');

    await press(page, 'Organise…');
    await page.getByText('Move 1 video?').waitFor();
    expect(filesIn(library)).toEqual(['a.de.srt', 'a.mp4', 'b.mp4']);
    await press(page.getByRole('dialog'), 'Move');
    await page.getByText('Already organised', { exact: true }).waitFor();
    expect(filesIn(library)).toEqual(['2021/bWalk-b.de.srt', '2021/bWalk-b.mp4', 'b.mp4']);

    await press(page, 'Undo');
    await eventually(() => filesIn(library)).toEqual(['a.de.srt', 'a.mp4', 'b.mp4']);
  });
});
