import PQueue from 'p-queue';
import { bodyWithin } from './body.ts';
import { RemoteError } from './errors.ts';
import { causeOf, publicAddress } from './server.ts';

export interface Image {
  type: string;
  bytes: Buffer;
}

const CONCURRENCY = 4;

/**
 * A picture is recognised by its first bytes, because a login page also answers with HTTP 200, and
 * Stash would store it as a picture.
 */
const SIGNATURES: [string, RegExp][] = [
  ['image/jpeg', /^\xff\xd8\xff/],
  ['image/png', /^\x89PNG/],
  ['image/gif', /^GIF8/],
  ['image/webp', /^RIFF.{4}WEBP/s],
  ['image/avif', /^.{4}ftypavi[fs]/s],
  ['image/bmp', /^BM/],
  ['image/svg+xml', /^(?!.*<html).*<svg[\s>]/is],
];

export function imageTypeOf(bytes: Buffer): string | undefined {
  const head = bytes.toString('latin1', 0, 2048);
  return SIGNATURES.find(([, signature]) => signature.test(head))?.[0];
}

export const toDataUrl = (image: Image): string =>
  `data:${image.type};base64,${image.bytes.toString('base64')}`;

export function fromDataUrl(url: string): Image | undefined {
  return imageOf(Buffer.from(url.slice(url.indexOf(',') + 1), 'base64'));
}

function imageOf(bytes: Buffer): Image | undefined {
  const type = imageTypeOf(bytes);
  return type ? { type, bytes } : undefined;
}

/** Fetches pictures, a few at a time, apart from any endpoint's rate limit. */
export class Downloader {
  private readonly queue = new PQueue({ concurrency: CONCURRENCY });

  constructor(
    private readonly timeout: number,
    private readonly mostMegabytes = 40,
  ) {}

  /** A picture from an address that a source gave. No key goes with it. */
  async picture(url: string): Promise<Image> {
    const image = url.startsWith('data:') ? fromDataUrl(url) : imageOf(await this.bytes(url));
    if (!image) throw new RemoteError('refused', `${publicAddress(url)} is not a picture.`);
    return image;
  }

  async bytes(url: string, init: RequestInit = {}): Promise<Buffer> {
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
      throw new RemoteError('refused', 'Only http and https addresses are fetched.');
    }
    // `fetch` refuses these too, but with the password in its message.
    const { username, password } = URL.parse(url) ?? {};
    if (username || password)
      throw new RemoteError(
        'refused',
        `${publicAddress(url)} was not fetched, because its address has a user name or a password in it.`,
      );
    try {
      return await this.queue.add(() => this.fetchCapped(url, init));
    } catch (error) {
      if (error instanceof RemoteError) throw error;
      const message = `Cannot fetch ${publicAddress(url)} (${causeOf(error)}).`;
      throw new RemoteError('unreachable', message);
    }
  }

  private async fetchCapped(url: string, init: RequestInit): Promise<Buffer> {
    const response = await fetch(url, { ...init, signal: AbortSignal.timeout(this.timeout) });
    if (!response.ok || !response.body) {
      await response.body?.cancel();
      const message = `${publicAddress(url)} answered HTTP ${response.status}.`;
      throw new RemoteError(response.status >= 500 ? 'unreachable' : 'refused', message);
    }
    const bytes = await bodyWithin(this.mostMegabytes, response);
    if (bytes) return bytes;
    throw new RemoteError(
      'refused',
      `${publicAddress(url)} is larger than ${this.mostMegabytes} MB.`,
    );
  }
}
