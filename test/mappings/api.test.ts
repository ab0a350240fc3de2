import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { folderForTest, serveForTest } from '../support/steward.ts';
import { libraryForTest, writeFile } from './support.ts';

async function served(videos = ['a.mp4']) {
  const world = await libraryForTest(videos);
  const { call } = await serveForTest(world.steward);
  const open = (path) => call('GET', `/mappings/file?${new URLSearchParams({ path })}`);
  const upload = (name, text) => call('POST', '/mappings/uploads', { name, base64: btoa(text) });
  return { ...world, call, open, upload };
}

describe('the routes for mappings', () => {
  it('preview an upload without proposing anything', async () => {
    const { call, upload, scenes, changes } = await served();
    const { path } = (await upload('m.yaml', 'a.mp4: {title: A}\nb.mp4: {date: soon}')).body;

    const { body } = await call('POST', '/mappings/preview', { path });
    const broken = await call('POST', '/mappings/preview', { path, text: 'a: 1\na: 2' });

    expect(body.entries).toMatchObject([
      { line: 1, status: 'certain', sceneId: scenes[0].id, fields: { title: 'A' } },
      { line: 2, status: 'faulty' },
    ]);
    expect(broken.body.problems).toMatchObject([{ severity: 'error', line: 2 }]);
    expect(changes()).toEqual([]);
  });

  it("save in the file's own manner, and never over another edit", async () => {
    const { call, open, write, inLibrary } = await served();
    const path = write(inLibrary('m.yaml'), '\uFEFFa.mp4:\r\n');
    const { version } = (await open(path)).body;

    await call('PUT', '/mappings/file', { path, version, text: 'a.mp4:\n- Ivy\n' });
    const stale = await call('PUT', '/mappings/file', { path, version, text: '' });

    expect(stale.body.error.code).toBe('changed');
    expect(readFileSync(path, 'utf8')).toBe('\uFEFFa.mp4:\r\n- Ivy\r\n');
  });

  it('touch nothing outside the library, through dots or links either', async () => {
    const { call, open, upload, steward, stash, inLibrary } = await served();
    const outside = folderForTest();
    const secret = writeFile(`${outside}/m.yaml`, 'a.mp4: {title: Secret}');
    writeFile(`${outside}/hidden.mp4`, '');
    symlinkSync(outside, inLibrary('link'));
    symlinkSync(secret, inLibrary('link.yaml'));
    const dotted = `${stash.library}${'/..'.repeat(20)}${secret}`;
    const run = (kind, options) => steward.runs.run(kind, options, {}, 'api');

    for (const path of [
      secret,
      dotted,
      inLibrary('link/m.yaml'),
      inLibrary('link.yaml'),
      inLibrary('link/new.yaml'),
    ]) {
      const replies = [
        await open(path),
        await call('PUT', '/mappings/file', { path, text: '', version: '' }),
        await call('POST', '/mappings/preview', { path }),
        await call('POST', '/mappings/generate', { input: path }),
        await call('POST', '/mappings/generate', { input: stash.library, output: path }),
        await call('POST', '/mappings/export', { output: path }),
        await call('GET', `/mappings?folder=${path}`),
      ];
      expect(new Set(replies.map(({ body }) => body.error?.code))).toEqual(
        new Set(['out-of-reach']),
      );
      await expect(run('mapping', { files: [path] })).rejects.toThrow('is outside');
      await expect(run('mapping-performers', { file: path })).rejects.toThrow('is outside');
      expect((await call('DELETE', `/mappings/uploads?path=${path}`)).status).toBe(400);
    }
    expect((await upload('../m.yaml', '')).status).toBe(400);
    expect((await call('POST', '/mappings/generate', { input: stash.library })).body.added).toBe(1);
    expect((await run('mapping', { files: [stash.library] })).run.result.counts.files).toBe(1);
    expect(readdirSync(outside)).toEqual(['hidden.mp4', 'm.yaml']);
  });

  it('neither write over a video nor show a file of settings', async () => {
    const { call, open, write, inLibrary } = await served();
    const settings = write(inLibrary('config.yml'), 'api_key: hush');

    const exported = await call('POST', '/mappings/export', { output: inLibrary('a.mp4') });

    expect(exported.body.error.message).toContain('must end in .yaml');
    expect((await open(settings)).body.error.message).toContain('holds an API key');
  });
});
