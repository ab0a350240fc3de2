// Times the phash of a 1080p video beside a real Stash's, in turns, and compares the two hashes.
//   STEWARD_LIVE_TESTS=1 npm run bench -- hashes [ROUNDS]
// It needs real servers on this machine: see docs/testing.md.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { phashOf } from '../../sidecar/lib/media/phash.ts';
import { probe } from '../../sidecar/lib/media/probe.ts';
import { GeneratePhashesDocument } from '../../sidecar/servers/stash/generated.ts';
import { isLive, startServers } from '../../test/support/servers.ts';
import { encodeVideo } from '../../test/support/videos.ts';

if (!isLive) throw new Error('Set STEWARD_LIVE_TESTS=1: a stand-in makes no real phash.');
const rounds = Number(process.argv[2] ?? 3);
const { stash, close } = await startServers();

async function timed<Result>(work: () => Promise<Result>) {
  const start = performance.now();
  const result = await work();
  return { result, seconds: Number(((performance.now() - start) / 1000).toFixed(2)) };
}

try {
  const clip = encodeVideo(
    join(stash.library, 'clip.ts'),
    'testsrc2=s=1920x1080:r=30:d=8',
    ...['-preset', 'veryfast', '-g', '60', '-b:v', '6M'],
  );
  // Each round has a file of its own, a little longer, so that Stash has no hash to reuse.
  for (let round = 0; round < rounds; round += 1) {
    const output = ['-c', 'copy', join(stash.library, `${round}.mp4`)];
    execFileSync('ffmpeg', ['-v', 'error', '-stream_loop', `${20 + round}`, '-i', clip, ...output]);
  }
  await stash.seed.scan();

  const rows = [];
  for (const { id, files } of await stash.seed.all('scene')) {
    const [{ path }] = files;
    const own = await timed(async () => phashOf(path, (await probe(path)).duration));
    const theirs = await timed(async () => {
      await stash.client.graphql.request(GeneratePhashesDocument, { ids: [id] });
      await stash.seed.jobsDone();
      return (await stash.client.read('scene', [id])).get(id)?.files[0].phash;
    });
    rows.push({
      'Steward, s': own.seconds,
      'Stash, s': theirs.seconds,
      ratio: Number((own.seconds / theirs.seconds).toFixed(2)),
      same: own.result !== undefined && own.result === theirs.result,
    });
  }
  console.table(rows);
} finally {
  await close();
}
