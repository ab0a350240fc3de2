// The addresses of the Mappings page.
import type { ListedPath } from '../../../../sidecar/features/mappings/mapping-files.ts';
import { HOME } from '../../kit/index.ts';

const address = (part: string, params: Record<string, string>): string =>
  `${HOME}/mappings${part}?${new URLSearchParams(params)}`;

export const fileAddress = (path: string): string => address('/file', { path });

export const folderAddress = (folder = ''): string => address('', { folder });

export const generateAddress = (input: string): string => address('/generate', { input });

export const addressOf = ({ type, path }: ListedPath): string =>
  ({ folder: folderAddress, mapping: fileAddress, export: generateAddress })[type](path);
