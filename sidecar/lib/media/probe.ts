import { z } from 'zod';
import { inputOf, runTool, VideoError } from './ffmpeg.ts';

/** What a video is, as Stash would describe it. */
export interface Probe {
  /** The container's, in seconds to two places. */
  duration: number;
  width: number;
  height: number;
  videoCodec: string;
  audioCodec?: string;
}

const Stream = z.object({
  codec_type: z.string().optional(),
  codec_name: z.string().optional(),
  width: z.number().default(0),
  height: z.number().default(0),
  disposition: z.record(z.string(), z.number()).default({}),
  side_data_list: z.array(z.object({ rotation: z.number().default(0) })).default([]),
});

const Report = z.object({
  format: z.object({ duration: z.coerce.number().catch(0) }),
  streams: z.array(Stream),
});

export async function probe(path: string, signal?: AbortSignal): Promise<Probe> {
  const args = ['-of', 'json', '-show_entries', 'format=duration', '-show_streams', inputOf(path)];
  const { format, streams } = Report.parse(
    JSON.parse(String(await runTool('ffprobe', args, signal))),
  );
  const main = (type: string): z.infer<typeof Stream> | undefined => {
    // A cover is a video stream too.
    const all = streams.filter(
      (each) => each.codec_type === type && !each.disposition.attached_pic,
    );
    return all.find((each) => each.disposition.default) ?? all[0];
  };
  const video = main('video');
  if (!video?.width) throw new VideoError('It has no picture, so it is not a video.');
  const isOnItsSide = video.side_data_list.some(({ rotation }) => rotation % 180 !== 0);
  return {
    duration: Math.round(format.duration * 100) / 100,
    width: isOnItsSide ? video.height : video.width,
    height: isOnItsSide ? video.width : video.height,
    videoCodec: video.codec_name ?? '',
    audioCodec: main('audio')?.codec_name,
  };
}
