import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { api } from '../api/client.ts';
import { LONG_CACHE } from '../api/queries.ts';
import { mayNameSetting, messageParts } from './setting-labels.ts';
import type { Schema } from './settings-schema.ts';

/** A message or help text from the sidecar. It shows a setting's label in place of its key. */
export function Message({ text }: { text: string | null | undefined }): ReactElement {
  // This has a query key of its own, because the values of the settings must not be kept as long.
  const { data: schema } = useQuery({
    queryKey: ['settings schema'],
    queryFn: async (): Promise<Schema> => (await api('GET /settings', {})).schema,
    enabled: mayNameSetting(text ?? ''),
    ...LONG_CACHE,
  });
  return (
    <>
      {messageParts(text ?? '', schema).map((part, index) => {
        if (part.type === 'setting') {
          return (
            <strong key={index} title={part.key}>
              {part.text}
            </strong>
          );
        }
        return part.type === 'code' ? <code key={index}>{part.text}</code> : part.text;
      })}
    </>
  );
}
