import { resolve } from 'node:path';

/** Where the files that users upload are kept. Backups include it. */
export const uploadFolder = (dataFolder: string): string => resolve(dataFolder, 'mappings');
