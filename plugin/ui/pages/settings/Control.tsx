import { useRef, useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { isMask } from '../../../../sidecar/config/mask.ts';
import { isRecord } from '../../../../sidecar/model/collections.ts';
import {
  Checkbox,
  humanize,
  Select,
  simplify,
  Switch,
  TextInput,
  Toolbar,
  type Schema,
} from '../../kit/index.ts';
import { blankOf } from './values.ts';

interface Props {
  schema: Schema;
  label: string;
  hideLabel?: boolean;
  disabled?: boolean;
  value: unknown;
  /** Undefined restores the default. */
  onChange: (value: unknown) => void;
}

const asList = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

const asText = (value: unknown): string =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : '';

/** The control for any value that a schema describes. */
export function Control(given: Props): ReactElement {
  const props = { ...given, schema: simplify(given.schema) };
  const { schema, value, onChange, ...shared } = props;
  if (schema.type === 'boolean')
    return <Switch {...shared} checked={value === true} onChange={onChange} />;
  if (schema.type === 'array') return <ListControl {...props} />;
  if (schema.type === 'object')
    return schema.properties ? <ObjectControl {...props} /> : <MapControl {...props} />;
  if (schema.enum) {
    const unset = schema.default === undefined ? [{ value: '', label: 'Not set' }] : [];
    const options = [
      ...unset,
      ...schema.enum.map((each) => ({ value: each, label: humanize(each) })),
    ];
    return (
      <Select
        {...shared}
        options={options}
        value={asText(value)}
        onChange={(text) => onChange(text || undefined)}
      />
    );
  }
  if (schema.writeOnly) return <SecretControl {...props} />;
  const isNumber = schema.type === 'number' || schema.type === 'integer';
  return (
    <TextInput
      {...shared}
      type={isNumber ? 'number' : 'text'}
      placeholder={asText(schema.default)}
      value={asText(value)}
      onChange={(text) => onChange(text === '' ? undefined : isNumber ? Number(text) : text)}
    />
  );
}

/** The sidecar sends a mask in place of a saved secret. Sending the mask back keeps the secret. */
function SecretControl({ schema, value, onChange, ...shared }: Props): ReactElement {
  const isKept = isMask(value);
  const mask = useRef<string>();
  if (isKept || !value) mask.current = isKept ? value : undefined;
  return (
    <div className="steward-secret">
      <TextInput
        {...shared}
        type="password"
        placeholder={isKept ? (shared.disabled ? 'Saved' : 'Saved. Type to replace it') : ''}
        value={isKept ? '' : asText(value)}
        onChange={(text) => onChange(text || mask.current)}
      />
      {isKept && !shared.disabled && (
        <Button variant="secondary" onClick={() => onChange(undefined)}>
          Clear<span className="sr-only"> {shared.label}</span>
        </Button>
      )}
    </div>
  );
}

function ListControl(props: Props): ReactElement {
  const { schema, label, disabled, onChange } = props;
  const items = simplify(schema.items ?? {});
  const list = asList(props.value);
  if (items.type === 'string' && !items.enum) return <LinesControl {...props} />;
  if (items.enum) {
    // The ticked ones come first and in their order, which may matter unless the list is a set.
    const choices = new Set([...(schema.uniqueItems ? [] : list.map(String)), ...items.enum]);
    return (
      <div className="steward-items" role="group" aria-label={label}>
        {[...choices].map((each) => (
          <Checkbox
            key={each}
            label={humanize(each)}
            disabled={disabled}
            checked={list.includes(each)}
            onChange={(on) =>
              onChange(on ? [...list, each] : list.filter((other) => other !== each))
            }
          />
        ))}
      </div>
    );
  }
  return (
    <div role="group" aria-label={label}>
      {list.map((item, index) => (
        <Member
          key={index}
          {...{ schema: items, label: `${label} ${index + 1}`, disabled, value: item }}
          onChange={(changed) => onChange(list.with(index, changed))}
          onRemove={() => onChange(list.toSpliced(index, 1))}
        />
      ))}
      <Button
        size="sm"
        variant="secondary"
        disabled={disabled}
        onClick={() => onChange([...list, blankOf(items)])}
      >
        Add
      </Button>
    </div>
  );
}

/** Keeps the text as typed, or a new line would vanish before anything is on it. */
function LinesControl({ schema, value, onChange, ...shared }: Props): ReactElement {
  const [typed, setTyped] = useState<string>();
  const text = typed ?? asList(value).join('\n');
  return (
    <TextInput
      {...shared}
      monospace
      rows={Math.min(10, text.split('\n').length + 1)}
      placeholder="One on each line"
      value={text}
      onChange={(changed) => {
        setTyped(changed);
        onChange(
          changed
            .split('\n')
            .map((line) => line.trim())
            .filter(Boolean),
        );
      }}
    />
  );
}

function ObjectControl({ schema, disabled, value, onChange }: Props): ReactElement {
  const record = isRecord(value) ? value : {};
  return (
    <>
      {Object.entries(schema.properties ?? {}).map(([key, each]) => (
        <Control
          key={key}
          {...{ schema: each, label: each.title ?? humanize(key), disabled, value: record[key] }}
          onChange={(changed) => onChange({ ...record, [key]: changed })}
        />
      ))}
    </>
  );
}

function MapControl({ schema, label, disabled, value, onChange }: Props): ReactElement {
  const [name, setName] = useState('');
  const record = isRecord(value) ? value : {};
  const members = isRecord(schema.additionalProperties) ? schema.additionalProperties : {};
  function add(): void {
    onChange({ [name.trim()]: blankOf(members), ...record });
    setName('');
  }
  return (
    <div role="group" aria-label={label}>
      {Object.entries(record).map(([key, member]) => (
        <Member
          key={key}
          {...{ schema: members, label: key, disabled, value: member }}
          onChange={(changed) => onChange({ ...record, [key]: changed })}
          onRemove={() =>
            onChange(Object.fromEntries(Object.entries(record).filter(([other]) => other !== key)))
          }
        />
      ))}
      <Toolbar>
        <TextInput
          hideLabel
          label={`${label}: new name`}
          placeholder="Name"
          {...{ disabled }}
          value={name}
          onChange={setName}
        />
        <Button variant="secondary" disabled={disabled || !name.trim()} onClick={add}>
          Add
        </Button>
      </Toolbar>
    </div>
  );
}

function Member({ onRemove, ...props }: Props & { onRemove: () => void }): ReactElement {
  return (
    <div className="steward-member" role="group" aria-label={props.label}>
      {simplify(props.schema).type === 'object' && <strong className="w-100">{props.label}</strong>}
      <Control {...props} />
      <Button variant="secondary" disabled={props.disabled} onClick={onRemove}>
        Remove
      </Button>
    </div>
  );
}
