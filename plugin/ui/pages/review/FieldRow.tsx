import type { ReactElement } from 'react';
import { Button, ButtonGroup, Dropdown } from 'react-bootstrap';
import { ALIASES, findField, type Field } from '../../../../sidecar/model/fields.ts';
import { describe, isEmpty, isRef } from '../../../../sidecar/model/items.ts';
import type { Change, Choice } from '../../../../sidecar/model/proposal.ts';
import type { Kind } from '../../../../sidecar/model/values.ts';
import { Checkbox, Select } from '../../kit/index.ts';
import { ChangeView, Edits, Reasons, StatusPill } from './ChangeView.tsx';
import { choiceOf, sameChoiceFor, type Choices } from './choices.ts';
import { CustomValue } from './CustomValue.tsx';

interface Props {
  kind: Kind;
  field: Field;
  /** One, unless the field is a list. */
  changes: readonly Change[];
  choices: Choices;
  sourceName: string;
  showsEdits: boolean;
  onChoose: (choices: Choices) => void;
  onDismissForever: () => void;
}

type PlainAction = Exclude<Choice['action'], 'custom'>;

const WITH_ALIAS: Partial<Record<Choice['action'], string>> = {
  'accept-with-alias': 'Accept, and keep the old name as an alias',
  'keep-with-alias': 'Keep, and add the new name as an alias',
};

/** One field of a proposal: what differs, and what to do about it. */
export function FieldRow(props: Props): ReactElement {
  const { field, changes, choices, sourceName, onChoose } = props;
  return (
    <div className="steward-change" role="group" aria-label={field.label}>
      <div className="steward-change-name">
        <span>{field.label}</span> <StatusPill changes={changes} />
      </div>
      <div className="steward-change-body">
        <div className={field.list ? 'steward-items' : undefined}>
          {changes.map((change) => (
            <ChangeWithChoice
              key={change.key}
              {...{ field, change, sourceName }}
              choice={choiceOf(change, choices)}
              onChoose={(choice) => onChoose({ [change.key]: choice })}
            />
          ))}
        </div>
        <div className="steward-change-notes">
          <Reasons changes={changes} />
          {props.showsEdits && <Edits changes={changes} />}
        </div>
      </div>
      <ChoiceButtons {...props} />
    </div>
  );
}

interface ChangeProps {
  field: Field;
  change: Change;
  sourceName: string;
  choice: Choice;
  onChoose: (choice: Choice) => void;
}

function ChangeWithChoice(props: ChangeProps): ReactElement {
  const { field, change, sourceName, choice, onChoose } = props;
  const view = <ChangeView {...{ field, change, sourceName }} />;
  const isQuestion = Boolean(change.candidates?.length) && change.reason === 'ambiguous';
  return (
    <div>
      {field.list ? (
        <Checkbox
          label={view}
          checked={choice.action === 'later' ? 'mixed' : choice.action !== 'keep'}
          onChange={(checked) => onChoose({ action: checked ? 'accept' : 'keep' })}
        />
      ) : (
        view
      )}
      {isQuestion && <CandidateChoice {...props} />}
      {!isQuestion && choice.action === 'custom' && (
        <CustomValue
          field={field}
          value={choice.value}
          onChange={(value) => onChoose({ action: 'custom', value })}
        />
      )}
      {WITH_ALIAS[choice.action] && <div className="font-italic">{WITH_ALIAS[choice.action]}.</div>}
    </div>
  );
}

function CandidateChoice({ change, choice, onChoose }: ChangeProps): ReactElement {
  const { candidates = [] } = change;
  const options = candidates.map((ref) => ({
    value: ref.id ?? '',
    label: `${describe(ref)}, id ${ref.id}`,
  }));
  return (
    <Select
      label={`Which entry in your library is “${describe(change.incoming)}”?`}
      options={[{ value: '', label: 'Not decided' }, ...options]}
      value={(choice.action === 'custom' && isRef(choice.value) && choice.value.id) || ''}
      onChange={(id) => {
        const value = candidates.find((ref) => ref.id === id);
        onChoose(value ? { action: 'custom', value } : { action: 'later' });
      }}
    />
  );
}

function ChoiceButtons(props: Props): ReactElement {
  const { kind, field, changes, choices, onChoose, onDismissForever } = props;
  const choose = (action: PlainAction): void => onChoose(sameChoiceFor(changes, { action }));
  const button = (action: PlainAction, label: string): ReactElement => {
    const isOn = changes.every((change) => choiceOf(change, choices).action.startsWith(action));
    return (
      <Button
        variant={isOn ? 'primary' : 'secondary'}
        aria-pressed={isOn}
        onClick={() => choose(action)}
      >
        {isOn && <span aria-hidden>✓ </span>}
        {label}
      </Button>
    );
  };
  const single = field.list ? undefined : changes[0];
  const hasAliases = field.name === 'name' && findField(kind, ALIASES.name)?.list;
  const offersAlias = single && hasAliases && !isEmpty(single.local) && !isEmpty(single.incoming);

  return (
    <Dropdown as={ButtonGroup} size="sm" alignRight className="steward-change-choice">
      {button('accept', 'Accept')}
      {button('keep', 'Keep')}
      <Dropdown.Toggle
        variant="secondary"
        className="steward-more"
        aria-label={`More choices for ${field.label}`}
      >
        ⋯
      </Dropdown.Toggle>
      <Dropdown.Menu>
        {offersAlias &&
          (['accept-with-alias', 'keep-with-alias'] as const).map((action) => (
            <Dropdown.Item as="button" key={action} onClick={() => choose(action)}>
              {WITH_ALIAS[action]}
            </Dropdown.Item>
          ))}
        {single && (
          <Dropdown.Item
            as="button"
            onClick={() => onChoose({ [single.key]: { action: 'custom', value: single.incoming } })}
          >
            Enter your own value
          </Dropdown.Item>
        )}
        <Dropdown.Item as="button" onClick={() => choose('later')}>
          Decide later
        </Dropdown.Item>
        <Dropdown.Item as="button" onClick={onDismissForever}>
          Dismiss this field permanently
        </Dropdown.Item>
      </Dropdown.Menu>
    </Dropdown>
  );
}
