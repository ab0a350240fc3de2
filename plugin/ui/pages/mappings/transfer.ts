// Uploads and downloads mapping files.
import type { ListedPath } from '../../../../sidecar/features/mappings/mapping-files.ts';
import { fileNameOf } from '../../../../sidecar/model/entity.ts';
import { StewardError } from '../../../../sidecar/model/errors.ts';
import { api, downloadFile } from '../../kit/index.ts';

const LARGEST_UPLOAD = 64 * 1024 * 1024;

/** Sends the raw bytes, so that the sidecar detects the encoding as it does for a file on disk. */
export async function upload(name: string, content: Blob): Promise<ListedPath> {
  if (content.size > LARGEST_UPLOAD) {
    const message = `${name} is over 64 MB. Put it in a library folder, and pick it there.`;
    throw new StewardError('too-large', message);
  }
  const url = await new Promise<string>((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(new StewardError('unreadable', `${name} cannot be read.`));
    reader.readAsDataURL(content);
  });
  return api('POST /mappings/uploads', { name, base64: url.split(';base64,')[1] ?? '' });
}

export function download(path: string, text: string): void {
  downloadFile(fileNameOf(path), new Blob([text], { type: 'application/yaml' }));
}
