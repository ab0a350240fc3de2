// @module-tag ffmpeg
import { expect, it } from 'vitest';
import { filesIn, put } from '../files/support.ts';
import { LATE_WALK } from '../identify/library.ts';
import { FILED, video, watchFolder } from '../watch/support.ts';
import { describeInBrowser, eventually, expectAccessible, openSteward, press } from './support.ts';

describeInBrowser('the watch folder', () => {
  it('shows why each file waits, and files one by a candidate and one by a search', async () => {
    const { steward, run, inbox, stash } = await watchFolder();
    put(inbox, { [LATE_WALK]: video(), '<b>birds.mp4': video('dawn'), 'notes.txt': 'words' });
    await run('watch');
    const page = await openSteward(steward, '/files/watch');
    await page
      .getByRole('region', { name: /Skipped/ })
      .getByText('It is not a video.')
      .waitFor();
    await expectAccessible(page);

    await press(page.getByRole('article', { name: LATE_WALK }), 'Pick this match');
    await eventually(() => filesIn(stash.library)).toEqual([`${FILED}.mp4`]);
    const birds = page.getByRole('article', { name: '<b>birds.mp4' });
    await birds.getByRole('textbox').fill('Dawn Chorus');
    await press(birds, 'Search');
    await press(birds.getByRole('listitem', { name: 'Dawn Chorus' }), 'Pick this match');

    await birds.waitFor({ state: 'detached' });
    expect(filesIn(inbox)).toEqual(['notes.txt']);
  });
});
