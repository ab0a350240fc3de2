import type { Commands } from '../command.ts';
import { applyCommand } from './apply.ts';
import { backupCommands } from './backup.ts';
import { configCommands } from './config.ts';
import { declareCommand } from './declare.ts';
import { demoCommands } from './demo.ts';
import { dismissCommands } from './dismiss.ts';
import { endpointCommands } from './endpoints.ts';
import { historyCommands } from './history.ts';
import { identifyCommands } from './identify.ts';
import { mapperCommands } from './mapper.ts';
import { mappingCommands } from './mapping.ts';
import { mp4Commands } from './mp4.ts';
import { nfoCommands } from './nfo.ts';
import { notifyCommands } from './notify.ts';
import { organizeCommand } from './organize.ts';
import { plexCommands } from './plex.ts';
import { renameCommands } from './rename.ts';
import { reviewCommand } from './review.ts';
import { scrapeCommands } from './scrape.ts';
import { serveCommands } from './serve.ts';
import { syncCommand } from './sync.ts';
import { watchCommands } from './watch.ts';

/** In the order of `steward --help`. */
export const COMMANDS: Commands[] = [
  serveCommands,
  demoCommands,
  syncCommand,
  identifyCommands,
  mappingCommands,
  mapperCommands,
  scrapeCommands,
  nfoCommands,
  mp4Commands,
  organizeCommand,
  watchCommands,
  renameCommands,
  plexCommands,
  reviewCommand,
  applyCommand,
  dismissCommands,
  historyCommands,
  endpointCommands,
  declareCommand,
  configCommands,
  backupCommands,
  notifyCommands,
];
