import type { Feature } from '../../core/feature.ts';
import { commands as mappingCommands } from './commands.ts';
import { mapperCommands } from './mapper-command.ts';

const commands: typeof mappingCommands = (program, act) => {
  mappingCommands(program, act);
  mapperCommands(program, act);
};

/** Mapping files: reading, generating and exporting YAML that describes scenes. */
export const mappings = {
  commands,
  settings: () => import('./settings.ts'),
  source: () => import('./source.ts'),
  runs: () => import('./runs.ts'),
  routes: () => import('./routes.ts'),
  background: () => import('./background.ts'),
} satisfies Feature;
