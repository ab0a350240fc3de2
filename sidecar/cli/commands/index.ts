import type { Commands } from '../../core/commands/commands.ts';
import { applyCommand } from '../../features/review/apply-command.ts';
import { backupCommands } from '../../features/backup/commands.ts';
import { configCommands } from '../../features/settings/commands.ts';
import { declareCommand } from '../../features/declared/commands.ts';
import { demoCommands } from '../demo-command.ts';
import { dismissCommands } from '../../features/review/dismiss-commands.ts';
import { endpointCommands } from '../../features/endpoints/commands.ts';
import { historyCommands } from '../../features/history/commands.ts';
import { identifyCommands } from '../../features/identify/commands.ts';
import { mapperCommands } from '../../features/mappings/mapper-command.ts';
import { mappingCommands } from '../../features/mappings/commands.ts';
import { mp4Commands } from '../../features/mp4/commands.ts';
import { nfoCommands } from '../../features/nfo/commands.ts';
import { notifyCommands } from '../../features/notify/commands.ts';
import { organizeCommand } from '../../features/organize/commands.ts';
import { plexCommands } from '../../features/plex/commands.ts';
import { renameCommands } from '../../features/rename/commands.ts';
import { reviewCommand } from '../../features/review/commands.ts';
import { scrapeCommands } from '../../features/scrapers/commands.ts';
import { serveCommands } from '../serve-commands.ts';
import { syncCommand } from '../../features/sync/commands.ts';
import { watchCommands } from '../../features/watch/commands.ts';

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
