import { useEffect, useState, type ReactElement } from 'react';
import { RecordPreview, type RecordSettings } from '../publish/RecordPreview.tsx';
import type { SettingsForm } from './form.ts';
import { GeneratedSection } from './GeneratedSection.tsx';

const TYPING_PAUSE = 250;

export function Publishing({ form }: { form: SettingsForm }): ReactElement {
  const typed = JSON.stringify(form.get(['publish']));
  const [shown, setShown] = useState(typed);
  useEffect(() => {
    const timer = setTimeout(() => setShown(typed), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);
  return (
    <div className="steward-previewed">
      <RecordPreview
        description="Shows the effect of your settings, even before you save them."
        settings={JSON.parse(shown) as RecordSettings}
      />
      <div>
        <GeneratedSection
          form={form}
          path={['publish']}
          schema={form.schema.properties?.publish ?? {}}
        />
      </div>
    </div>
  );
}
