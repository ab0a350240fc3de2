import { randomUUID } from 'node:crypto';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findFileInScene, moveVideo, scanFiles } from '../../sidecar/servers/stash/files.ts';
import * as gql from '../../sidecar/servers/stash/generated.ts';
import { filesIn, put } from '../files/support.ts';
import { rewrite } from '../support/faults.ts';
import { serversForTest } from '../support/servers.ts';

describe("Stash's files", () => {
  it('moves a video into new folders, keeps its scene, and leaves its subtitle', async () => {
    const { stash } = await serversForTest();
    const { id, files } = await stash.seed.video('a.mp4');
    put(stash.library, { 'a.srt': '1', 'taken.mp4': '' });
    const move = (to: string) => moveVideo(stash.client, files[0].id, join(stash.library, to));

    await expect(move('taken.mp4')).rejects.toThrow('already exists');
    await expect(move('../outside.mp4')).rejects.toThrow('within a stash library');
    await move('new/deep/b.mp4');

    expect(filesIn(stash.library)).toEqual(['a.srt', 'new/deep/b.mp4', 'taken.mp4']);
    expect(
      (await findFileInScene(stash.client, join(stash.library, 'new/deep/b.mp4')))?.scene.id,
    ).toBe(id);
  });

  it("will not delete a scene's primary file", async () => {
    const { stash } = await serversForTest();
    const [{ id }] = (await stash.seed.video('a.mp4')).files;

    await expect(stash.client.graphql.request(gql.DeleteFileDocument, { id })).rejects.toThrow(
      'primary',
    );
  });

  it('passes over a file in a folder that it does not know, unless the scan starts above it', async () => {
    const { stash } = await serversForTest();
    await stash.seed.video('a.mp4');
    // A real Stash remembers the folders of earlier tests.
    const path = stash.seed.writeVideo({ path: `${randomUUID()}/deep/b.mp4` });

    await stash.client.graphql.request(gql.ScanPathsDocument, { paths: [path], generates: false });
    await stash.seed.jobsDone();
    expect(await findFileInScene(stash.client, path)).toBeUndefined();
    await scanFiles(stash.client, [path], [stash.library]);

    expect(await findFileInScene(stash.client, path)).toBeDefined();
  });

  it.each([
    ['remembers', 1],
    ['has forgotten', 2],
  ])('is asked for a scan that it %s %i times', async (_, scans) => {
    const { stash } = await serversForTest();
    const [{ path }] = (await stash.seed.video('a.mp4')).files;
    const forgetting = rewrite(({ data }) => (data.result = null));
    if (scans > 1) stash.inject(forgetting, { on: 'FindJob' });

    await scanFiles(stash.client, [path], [stash.library]);

    expect(stash.callsTo('metadataScan')).toHaveLength(scans);
    expect(stash.mutations).toHaveLength(scans);
  });

  it('finds a video again that was moved behind its back', async () => {
    const { stash } = await serversForTest();
    const { id, files } = await stash.seed.video('a.mp4');
    const path = join(stash.library, 'b.mp4');
    renameSync(files[0].path, path);

    await scanFiles(stash.client, [path], [stash.library]);

    expect((await stash.seed.read('scene', id)).files).toEqual([{ ...files[0], path }]);
  });
});
