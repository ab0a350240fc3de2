// What commands and routes do with mapping files, apart from the runs.
import { resolve } from 'node:path';
import { OfflineError } from '../../changes/library/offline.ts';
import type { Services } from '../../core/services.ts';
import type { SourceContext } from '../../core/source.ts';
import type { DateOrder } from '../../lib/text/dates.ts';
import type { Trigger } from '../../model/run.ts';
import { allowedPathsOf } from './allowed-paths.ts';
import { exportMapping, type Exported, type ExportOptions } from './export.ts';
import { generate, type Generated, type GenerateOptions } from './generate.ts';
import { MappingFiles } from './mapping-files.ts';
import { preview, type MappingPreview } from './preview.ts';
import type { Settings } from './settings.ts';
import { source } from './source.ts';

export class Mappings {
  readonly files: MappingFiles;
  private readonly context: SourceContext<Settings>;

  /** The trigger decides which paths may be touched. */
  constructor(
    private readonly steward: Services<Settings>,
    trigger: Trigger,
  ) {
    this.context = steward.contextOf(source, { trigger });
    this.files = new MappingFiles(this.context);
  }

  async generate(options: GenerateOptions): Promise<Generated> {
    await this.refuseOffline(options.output ?? options.input);
    return generate(options, this.context.settings.mapping, await allowedPathsOf(this.context));
  }

  /** Without an output, a command gets the text. */
  async export(options: ExportOptions): Promise<Exported> {
    if (options.output) await this.refuseOffline(options.output);
    return exportMapping(this.context, options);
  }

  /** `text` stands in for what the file holds, for edits that are not saved yet. */
  async preview(path: string, text?: string, dateOrder?: DateOrder): Promise<MappingPreview> {
    const file = await this.files.read(path);
    return preview(this.context, { ...file, text: text ?? file.text }, dateOrder);
  }

  /**
   * Refuses only a folder that Steward has seen online. Mapping files need no videos, so a folder
   * that just has the same path as Stash's library is fine.
   */
  private async refuseOffline(path: string): Promise<void> {
    const { disks } = this.steward;
    const folder = await disks.offlineFolderOf(resolve(path));
    if (folder && (await disks.isKnown(folder))) throw new OfflineError(folder);
  }
}
