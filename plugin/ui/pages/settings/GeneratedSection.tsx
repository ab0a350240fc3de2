// Forms made from the settings' schema, so that a new setting appears by itself.
import type { ReactElement } from 'react';
import { Message, Row, Section, simplify, titleOf, type Schema } from '../../kit/index.ts';
import { Control } from './Control.tsx';
import type { SettingsForm } from './form.ts';
import type { Path } from './values.ts';

interface Props {
  form: SettingsForm;
  path: Path;
  schema: Schema;
}

/** A card of a group's plain settings, then a card for each group within it. */
export function GeneratedSection({ form, path, schema }: Props): ReactElement {
  const members = Object.entries(schema.properties ?? {}).map(([key, each]) => ({
    path: [...path, key],
    schema: simplify(each),
  }));
  const rows = members.filter((member) => !member.schema.properties);
  const groups = members.filter((member) => member.schema.properties);
  return (
    <>
      {rows.length > 0 && (
        <Section
          rows
          title={titleOf(schema, path)}
          description={schema.description && <Message text={schema.description} />}
        >
          {rows.map((row) => (
            <SettingRow key={row.path.join('.')} form={form} {...row} />
          ))}
        </Section>
      )}
      {groups.map((group) => (
        <GeneratedSection key={group.path.join('.')} form={form} {...group} />
      ))}
    </>
  );
}

export function SettingRow({ form, path, schema }: Props): ReactElement {
  const label = titleOf(schema, path);
  const lock = form.lockOf(path);
  const control = (
    <Control
      hideLabel
      {...{ schema, label }}
      disabled={Boolean(lock)}
      value={form.get(path)}
      onChange={(value) => form.set(path, value)}
    />
  );
  const isWide =
    schema.type === 'array' ||
    schema.type === 'object' ||
    ['path', 'template'].includes(schema.format ?? '');
  return (
    <Row
      title={label}
      description={
        <>
          <Message text={schema.description} /> <Lock reason={lock} path={path} />
        </>
      }
      controls={!isWide && control}
    >
      {isWide && control}
    </Row>
  );
}

/**
 * Messages name a setting by its label, so this gives the key that is needed to change it
 * elsewhere.
 */
export function Lock({ reason, path }: { reason?: string; path?: Path }): ReactElement | null {
  if (!reason) return null;
  return (
    <em className="d-block">
      Locked: <Message text={reason} />
      {path && (
        <>
          {' '}
          Its key is <code>{path.join('.')}</code>.
        </>
      )}
    </em>
  );
}
