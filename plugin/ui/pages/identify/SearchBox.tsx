import { useState, type ReactElement, type ReactNode } from 'react';
import { TextInput } from '../../kit/index.ts';
import { InlineForm } from './InlineForm.tsx';

export const NOTHING_FOUND = 'Nothing was found. Try fewer words, or paste the URL of its page.';

/** Looks for a video's scene by hand. The children are further inputs. */
export function SearchBox(props: {
  busy: boolean;
  onSearch: (query: string) => void;
  children?: ReactNode;
}): ReactElement {
  const [text, setText] = useState('');
  const query = text.trim();
  return (
    <InlineForm
      action="Search"
      busy={props.busy}
      disabled={!query}
      onSubmit={() => props.onSearch(query)}
    >
      <TextInput
        hideLabel
        label="Search by words, URL or id"
        placeholder="Words, a URL or an id"
        value={text}
        onChange={setText}
      />
      {props.children}
    </InlineForm>
  );
}
