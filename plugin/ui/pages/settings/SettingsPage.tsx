import type { ReactElement } from 'react';
import { Button } from 'react-bootstrap';
import { Redirect, useLocation } from 'react-router-dom';
import {
  BusyButton,
  HOME,
  LeaveGuard,
  Loaded,
  Notice,
  settingsPagesOf,
  SubNav,
  Toolbar,
  useApi,
  type Output,
} from '../../kit/index.ts';
import { Backups } from './Backups.tsx';
import { Dismissals } from './Dismissals.tsx';
import { useSettingsForm, type SettingsForm } from './form.ts';
import { GeneratedSection } from './GeneratedSection.tsx';
import { Notifications } from './Notifications.tsx';
import { Policies } from './Policies.tsx';
import { Publishing } from './Publishing.tsx';
import { Retention } from './Retention.tsx';
import { Schedules } from './Schedules.tsx';
import { StashBoxes } from './StashBoxes.tsx';
import './settings.css';

interface Part {
  path: string;
  label: string;
  content: ReactElement;
}

const PATH = '/settings';

/** Settings that have a page of their own design, in place of a generated form. */
const CUSTOM_PAGES: Partial<Record<string, (props: { form: SettingsForm }) => ReactElement>> = {
  backups: Backups,
  endpoints: StashBoxes,
  notifications: Notifications,
  policies: Policies,
  publish: Publishing,
  retention: Retention,
  schedules: Schedules,
};

export function SettingsPage(): ReactElement {
  return <Loaded query={useApi('GET /settings', {})}>{(view) => <Editor view={view} />}</Loaded>;
}

function Editor({ view }: { view: Output<'GET /settings'> }): ReactElement {
  const form = useSettingsForm(view);
  const { pathname } = useLocation();
  const parts = partsOf(form);
  const part = parts.find(({ path }) => HOME + path === pathname);
  if (!part) return <Redirect to={HOME + (parts[0]?.path ?? '')} />;
  return (
    <div className="steward-settings">
      <SubNav label="Settings" items={parts} />
      <div>
        {view.refusal && (
          <Notice tone="danger">
            Steward could not load the changed settings file, so it still uses the old settings.
            <code className="steward-refusal">{view.refusal}</code>
          </Notice>
        )}
        <fieldset key={`${part.path} ${form.generation}`} disabled={form.isSaving}>
          {part.content}
        </fieldset>
        {form.isDirty && (
          <Toolbar className="steward-unsaved">
            <span className="mr-auto" role="status">
              You have unsaved changes.
            </span>
            <Button variant="secondary" onClick={form.discard}>
              Discard
            </Button>
            <BusyButton busy={form.isSaving} onClick={form.save}>
              Save
            </BusyButton>
            <LeaveGuard within={HOME + PATH} />
          </Toolbar>
        )}
      </div>
    </div>
  );
}

function partsOf(form: SettingsForm): Part[] {
  const { pages, general } = settingsPagesOf(form.schema);
  return [
    ...pages.map(({ key, label, schema }) => {
      const CustomPage = CUSTOM_PAGES[key];
      return {
        path: `${PATH}/${key}`,
        label,
        content: CustomPage ? (
          <CustomPage form={form} />
        ) : (
          <GeneratedSection {...{ form, schema }} path={[key]} />
        ),
      };
    }),
    { path: `${PATH}/dismissals`, label: 'Dismissals', content: <Dismissals /> },
    {
      path: `${PATH}/general`,
      label: general.label,
      content: <GeneratedSection form={form} schema={general.schema} path={[]} />,
    },
  ];
}
