import { useState, type ReactElement } from 'react';
import {
  formatAmount,
  formatSize,
  missingPicturesInWords,
  type Backup,
} from '../../../../sidecar/model/backup.ts';
import { codeOf } from '../../../../sidecar/model/errors.ts';
import {
  api,
  BusyButton,
  Confirm,
  downloadFile,
  Empty,
  Facts,
  fetchFile,
  FileInput,
  humanize,
  Loading,
  Message,
  Notice,
  PagedList,
  Row,
  RunStatus,
  Section,
  sendFile,
  Time,
  useAction,
  useApi,
  usePaging,
  useRun,
  useToasts,
} from '../../kit/index.ts';
import type { SettingsForm } from './form.ts';
import { GeneratedSection } from './GeneratedSection.tsx';

export function Backups({ form }: { form: SettingsForm }): ReactElement {
  const paging = usePaging(10);
  const backups = useApi('GET /backups', paging.range);
  const folder = useApi('GET /backup-folder', {}).data;
  const { start, run, busy } = useRun();
  const schema = { ...form.schema.properties?.backups, title: 'Keeping backups' };
  return (
    <>
      {folder?.offline && (
        <Notice tone="warning">
          <Message text={folder.offline} />
        </Notice>
      )}
      <Section
        rows
        title="Backups"
        description="Steward's proposals, history and settings, without passwords or keys. Stash’s own data is not included: back it up in Stash."
        actions={
          <BusyButton busy={busy} onClick={() => start('backup')}>
            Back up now
          </BusyButton>
        }
      >
        {run && run.state !== 'done' && <Row title={<RunStatus run={run} />} />}
        <PagedList
          query={backups}
          paging={paging}
          empty={
            <Empty title="No backups yet">
              See Settings &gt; Schedules for the time of the next one.
            </Empty>
          }
        >
          {(backup) => <BackupRow key={backup.name} backup={backup} />}
        </PagedList>
        {folder && folder.sharedPictures.count > 0 && (
          <Row
            title={`Automatic backups share ${formatAmount(folder.sharedPictures, 'picture')}`}
            description="Each picture is stored once, next to the backups. A backup that you download includes all of its pictures."
          />
        )}
      </Section>
      <Upload />
      <GeneratedSection form={form} path={['backups']} schema={schema} />
    </>
  );
}

function BackupRow({ backup }: { backup: Backup }): ReactElement {
  const { name, reason, createdAt, size } = backup;
  const toasts = useToasts();
  const [question, setQuestion] = useState<'restore' | 'force' | 'pictures' | 'delete'>();
  const fetching = useAction(async () =>
    downloadFile(name, await fetchFile('GET /backups/:name', { name })),
  );
  const deleting = useAction(() => api('DELETE /backups/:name', { name }));
  const restoring = useAction(async (force: boolean) => {
    try {
      const { missingPictures } = await api('POST /backups/:name/restore', { name, force });
      const outcome = missingPictures > 0 ? missingPicturesInWords(missingPictures) : 'Restored.';
      toasts.success(`${outcome} Your data from before the restore is in the newest backup.`);
    } catch (error) {
      if (codeOf(error) === 'foreign-backup') setQuestion('force');
      else if (codeOf(error) === 'pictures-missing') setQuestion('pictures');
      else throw error;
    }
  });
  const button = (label: string, busy: boolean, onClick: () => void): ReactElement => (
    <BusyButton size="sm" variant="secondary" {...{ busy, onClick }}>
      {label}
      <span className="sr-only"> {name}</span>
    </BusyButton>
  );
  const onClose = (): void => setQuestion(undefined);
  return (
    <>
      <Row
        title={<Time value={createdAt} />}
        description={
          <Facts>
            <span>{humanize(reason)}</span>
            <span>{formatSize(size)}</span>
          </Facts>
        }
        controls={
          <>
            {button('Download', fetching.isPending, () => fetching.mutate())}
            {button('Restore', restoring.isPending, () => setQuestion('restore'))}
            {button('Delete', deleting.isPending, () => setQuestion('delete'))}
          </>
        }
      />
      {question === 'restore' && (
        <Confirm
          danger
          title="Restore this backup?"
          action="Restore"
          onConfirm={() => restoring.mutate(false)}
          onClose={onClose}
        >
          Steward&apos;s proposals, history and settings go back to <Time value={createdAt} />, and
          its current data is backed up first. Passwords, keys and the choice of folders do not
          change. Nothing changes in Stash. What Steward wrote after that time stays in Stash, but
          it disappears from History, so you can no longer undo it.
        </Confirm>
      )}
      {question === 'force' && (
        <Confirm
          danger
          title="Is this backup for another Stash?"
          action="Restore anyway"
          onConfirm={() => restoring.mutate(true)}
          onClose={onClose}
        >
          This backup seems to come from another Stash, so nothing was changed. Its proposals and
          history would not work here, and they would replace the ones that you have.
        </Confirm>
      )}
      {question === 'pictures' && (
        <Confirm
          danger
          title="Restore without some pictures?"
          action="Restore without them"
          onConfirm={() => restoring.mutate(true)}
          onClose={onClose}
        >
          Pictures of this backup are missing or damaged in the folder <code>steward-pictures</code>{' '}
          beside it, so nothing was changed. Put that folder back if you have it. If not, you can
          restore everything else, but undo cannot bring those pictures back.
        </Confirm>
      )}
      {question === 'delete' && (
        <Confirm
          danger
          title="Delete this backup?"
          action="Delete"
          onConfirm={() => deleting.mutate()}
          onClose={onClose}
        >
          The backup of <Time value={createdAt} /> will be deleted permanently.
        </Confirm>
      )}
    </>
  );
}

function Upload(): ReactElement {
  const toasts = useToasts();
  const sending = useAction(async (file: File) => {
    await sendFile('POST /backups', file);
    toasts.success(`${file.name} is a valid backup. It is in the list now, ready to restore.`);
  });
  return (
    <Section title="Upload">
      <FileInput
        label="Upload a backup"
        help="It is checked and added to the list, but not restored."
        accept=".zip"
        disabled={sending.isPending}
        onPick={sending.mutate}
      />
      {sending.isPending && <Loading>Uploading…</Loading>}
    </Section>
  );
}
