import { useState, type ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { isRecord } from '../../../../sidecar/model/collections.ts';
import {
  api,
  BusyButton,
  Empty,
  Row,
  Section,
  Select,
  simplify,
  TextInput,
  useAction,
  useToasts,
  type Schema,
} from '../../kit/index.ts';
import { Deliveries } from './Deliveries.tsx';
import type { SettingsForm } from './form.ts';
import { SettingRow } from './GeneratedSection.tsx';
import { blankOf } from './values.ts';

const KEY = 'notifications';

interface Service {
  key: string;
  title: string;
  /** Of one channel. */
  schema: Schema;
  names: string[];
}

function servicesOf(form: SettingsForm): Service[] {
  return Object.entries(form.schema.properties?.[KEY]?.properties ?? {}).map(([key, each]) => {
    const channels = form.get([KEY, key]);
    return {
      key,
      title: each.title ?? key,
      schema: each.additionalProperties as Schema,
      names: Object.entries(isRecord(channels) ? channels : {}).flatMap(([name, channel]) =>
        channel ? name : [],
      ),
    };
  });
}

export function Notifications({ form }: { form: SettingsForm }): ReactElement {
  const services = servicesOf(form);
  const [opened, setOpened] = useState<string>();
  return (
    <>
      <Section
        rows
        title="Notifications"
        description="Steward sends one message for each run that has something to report. The message has only numbers, unless you switch titles on."
      >
        {services.every(({ names }) => names.length === 0) && (
          <Empty title="No channels yet">Add one below, save, and send it a test.</Empty>
        )}
        {services.flatMap((service) =>
          service.names.map((name) => {
            const id = `${service.key}.${name}`;
            const isOpen = opened === id;
            const onToggle = (): void => setOpened(isOpen ? undefined : id);
            return <Channel key={id} {...{ form, service, name, id, isOpen, onToggle }} />;
          }),
        )}
        <NewChannel {...{ form, services }} onAdded={setOpened} />
      </Section>
      <Deliveries />
    </>
  );
}

function Channel(props: {
  form: SettingsForm;
  service: Service;
  name: string;
  id: string;
  isOpen: boolean;
  onToggle: () => void;
}): ReactElement {
  const { form, service, name, id, isOpen, onToggle } = props;
  const path = [KEY, service.key, name];
  const fields = Object.entries(service.schema.properties ?? {});
  const toasts = useToasts();
  const test = useAction(async () => {
    const { error } = await api('POST /notifications/test', { channel: id });
    if (error) toasts.error(error);
    else toasts.success(`A test message was sent to ${name}.`);
  });
  const which = <span className="sr-only"> {id}</span>;
  return (
    <Row
      title={name}
      description={form.isDirty ? `${service.title}. Save to send a test.` : service.title}
      controls={
        <>
          <BusyButton
            size="sm"
            variant="secondary"
            disabled={form.isDirty}
            busy={test.isPending}
            onClick={() => test.mutate()}
          >
            Test{which}
          </BusyButton>
          <Button size="sm" variant="secondary" aria-expanded={isOpen} onClick={onToggle}>
            {isOpen ? 'Close' : 'Edit'}
            {which}
          </Button>
          <Button
            size="sm"
            variant="secondary"
            disabled={fields.some(([key]) => form.lockOf([...path, key]))}
            onClick={() => form.set(path, undefined)}
          >
            Remove{which}
          </Button>
        </>
      }
    >
      {isOpen && (
        <div className="steward-channel" role="group" aria-label={id}>
          {fields.map(([key, schema]) => (
            <SettingRow key={key} form={form} path={[...path, key]} schema={simplify(schema)} />
          ))}
        </div>
      )}
    </Row>
  );
}

function NewChannel(props: {
  form: SettingsForm;
  services: Service[];
  onAdded: (id: string) => void;
}): ReactElement {
  const { form, services, onAdded } = props;
  const [key, setKey] = useState(services[0]?.key ?? '');
  const [typed, setTyped] = useState('');
  const service = services.find((each) => each.key === key);
  const name = typed.trim().replace(/[^\w-]+/g, '-') || 'main';
  const isTaken = service?.names.includes(name);

  function add(): void {
    form.set([KEY, key, name], blankOf(service?.schema ?? {}));
    onAdded(`${key}.${name}`);
    setTyped('');
  }
  return (
    <Row
      title="Add a channel"
      description={isTaken && `The name “${name}” is already used. Choose another.`}
    >
      <div className="steward-member">
        <Select
          label="Service"
          options={services.map((each) => ({ value: each.key, label: each.title }))}
          value={key}
          onChange={setKey}
        />
        <TextInput label="Name" placeholder="main" value={typed} onChange={setTyped} />
        <Button variant="secondary" disabled={isTaken} onClick={add}>
          Add
        </Button>
      </div>
    </Row>
  );
}
