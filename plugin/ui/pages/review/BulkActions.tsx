import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { plural } from '../../../../sidecar/model/collections.ts';
import type { Filter, Summary } from '../../../../sidecar/model/proposal.ts';
import {
  api,
  BusyButton,
  Checkbox,
  Confirm,
  Toolbar,
  useToasts,
  useWrites,
} from '../../kit/index.ts';
import { idsNotFullyAccepted } from './drafts.ts';

interface Confirmation {
  action: 'apply' | 'dismiss';
  /**
   * Stops at the newest proposal that was counted, so the action does only what the dialog said.
   */
  filter: Filter;
  summary: Summary;
  /** How many proposals are left out because the user made choices on their cards. */
  skipped: number;
}

async function prepareConfirmation(
  action: Confirmation['action'],
  shown: Filter,
): Promise<Confirmation> {
  const ids = action === 'apply' ? await idsNotFullyAccepted() : [];
  const whole = await api('GET /proposals/summary', shown);
  const filter = { ...shown, upTo: whole.newestId, except: ids.join(',') || undefined };
  const summary = filter.except ? await api('GET /proposals/summary', filter) : whole;
  return { action, filter, summary, skipped: whole.proposals - summary.proposals };
}

/** Applies or dismisses everything that a filter matches, after a dialog that gives the numbers. */
export function BulkActions(props: { filter: Filter; small?: boolean }): ReactElement {
  const writes = useWrites();
  const toasts = useToasts();
  const [question, setQuestion] = useState<Confirmation>();
  const [busy, setBusy] = useState(false);
  const size = props.small ? 'sm' : undefined;
  const onClose = (): void => setQuestion(undefined);

  function ask(action: Confirmation['action']): void {
    prepareConfirmation(action, props.filter).then(setQuestion, toasts.error);
  }

  function wait(work: Promise<void>): void {
    setBusy(true);
    void work.then(() => setBusy(false));
  }

  return (
    <Toolbar>
      <BusyButton {...{ size, busy }} onClick={() => ask('apply')}>
        Apply all…
      </BusyButton>
      <Button size={size} variant="secondary" disabled={busy} onClick={() => ask('dismiss')}>
        Dismiss all…
      </Button>
      {question?.action === 'apply' && (
        <ApplyDialog
          summary={question.summary}
          skipped={question.skipped}
          onClose={onClose}
          onConfirm={(conflicts) => wait(writes.applyAll(question.filter, conflicts))}
        />
      )}
      {question?.action === 'dismiss' && (
        <DismissDialog
          summary={question.summary}
          onClose={onClose}
          onConfirm={(forever) => wait(writes.dismiss({ filter: question.filter, forever }))}
        />
      )}
    </Toolbar>
  );
}

interface DialogProps {
  summary: Summary;
  onConfirm: (ticked: boolean) => void;
  onClose: () => void;
}

function ApplyDialog(props: DialogProps & { skipped: number }): ReactElement {
  const { summary, skipped, onConfirm, onClose } = props;
  const [withConflicts, setWithConflicts] = useState(false);
  const { proposals, safe, conflicts } = summary;
  const count = safe + (withConflicts ? conflicts : 0);
  return (
    <Confirm
      title="Apply all of these?"
      action={`Apply ${plural(count, 'change')}`}
      danger={withConflicts}
      disabled={count === 0}
      onConfirm={() => onConfirm(withConflicts)}
      onClose={onClose}
    >
      <p>
        {plural(proposals, 'proposal')} with {plural(safe, 'safe change')} and{' '}
        {plural(conflicts, 'conflict')}. Missing tags, performers and studios are created. You can
        undo all of it in one step.
      </p>
      {skipped > 0 && (
        <p>
          <strong>This skips {plural(skipped, 'proposal')} where you made your own choices.</strong>{' '}
          Press Apply on each one to use your choices.
        </p>
      )}
      {conflicts > 0 && (
        <Checkbox
          label="Accept the conflicts too. This replaces your own values. Uncertain matches, and changes that cannot be undone, stay in Review."
          checked={withConflicts}
          onChange={setWithConflicts}
        />
      )}
    </Confirm>
  );
}

function DismissDialog({ summary, onConfirm, onClose }: DialogProps): ReactElement {
  const [forever, setForever] = useState(false);
  const changes = plural(summary.safe + summary.conflicts, 'change');
  return (
    <Confirm
      title="Dismiss all of these?"
      action={`Dismiss ${changes}`}
      disabled={summary.proposals === 0}
      onConfirm={() => onConfirm(forever)}
      onClose={onClose}
    >
      <p>
        {changes} in {plural(summary.proposals, 'proposal')}. Nothing changes in Stash, and you can
        restore them under Settings &gt; Dismissals.
      </p>
      <Checkbox
        label="Dismiss permanently: do not propose these again, even when their source changes."
        checked={forever}
        onChange={setForever}
      />
    </Confirm>
  );
}
