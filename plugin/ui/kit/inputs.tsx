// Controls in Stash's style. Each has a label. With `hideLabel`, only screen readers get it.
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button, Form, Spinner, type ButtonProps } from 'react-bootstrap';

let lastId = 0;

const useId = (): string => useState(() => `steward-${(lastId += 1)}`)[0];

export interface Labelled {
  label: string;
  hideLabel?: boolean;
  help?: ReactNode;
  disabled?: boolean;
}

interface Control<Value> extends Labelled {
  value: Value;
  onChange: (value: Value) => void;
}

/** A label and help text around a control, which takes the id. */
export function Field(props: Labelled & { children: (id: string) => ReactNode }): ReactElement {
  const id = useId();
  return (
    <div className={`steward-field ${props.hideLabel ? '' : 'form-group'}`}>
      <label htmlFor={id} className={props.hideLabel ? 'sr-only' : undefined}>
        {props.label}
      </label>
      {props.children(id)}
      {props.help && <Form.Text className="text-muted">{props.help}</Form.Text>}
    </div>
  );
}

export function TextInput(
  props: Control<string> & {
    type?: 'text' | 'number' | 'password' | 'search' | 'url';
    placeholder?: string;
    /** Makes it a text area of this height. */
    rows?: number;
    monospace?: boolean;
    autoFocus?: boolean;
    suggestions?: readonly string[];
  },
): ReactElement {
  const { value, onChange, type, placeholder, rows, monospace, disabled, autoFocus } = props;
  return (
    <Field {...props}>
      {(id) => (
        <>
          <Form.Control
            {...{ id, value, placeholder, disabled, autoFocus }}
            {...(rows
              ? { as: 'textarea', rows }
              : { type, list: props.suggestions && `${id}-list` })}
            // Given a string, React would rewrite `0.0` as `0` before the next digit is typed.
            {...(type === 'number' && { step: 'any', value: value && Number(value) })}
            className={`text-input ${monospace ? 'text-monospace' : ''}`}
            autoComplete={type === 'password' ? 'new-password' : 'off'}
            spellCheck={!monospace}
            onChange={(event) => onChange(event.target.value)}
          />
          {props.suggestions && (
            <datalist id={`${id}-list`}>
              {props.suggestions.map((each) => (
                <option key={each} value={each} />
              ))}
            </datalist>
          )}
        </>
      )}
    </Field>
  );
}

export function FileInput(
  props: Labelled & { accept: string; onPick: (file: File) => void },
): ReactElement {
  const { accept, disabled, onPick } = props;
  return (
    <Field {...props}>
      {(id) => (
        <input
          {...{ id, accept, disabled }}
          type="file"
          className="form-control-file"
          onChange={({ target }) => {
            if (target.files?.[0]) onPick(target.files[0]);
            // Without this, picking the same file again after fixing it would do nothing.
            target.value = '';
          }}
        />
      )}
    </Field>
  );
}

const TYPING_PAUSE = 300;

/** A text box that calls `onChange` when the user stops typing. */
export function SearchInput(
  props: Control<string> & { placeholder?: string; monospace?: boolean },
): ReactElement {
  const [typed, setTyped] = useState<string>();
  const report = useRef(props.onChange);
  report.current = props.onChange;
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      report.current(typed);
      setTyped(undefined);
    }, TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);
  return <TextInput {...props} type="search" value={typed ?? props.value} onChange={setTyped} />;
}

export interface Option<Value extends string = string> {
  value: Value;
  label: string;
}

export function Select<Value extends string>(
  props: Control<Value> & { options: readonly Option<Value>[] },
): ReactElement {
  const { value, onChange, options, disabled } = props;
  return (
    <Field {...props}>
      {(id) => (
        <Form.Control
          {...{ id, value, disabled }}
          as="select"
          className="input-control"
          onChange={(event) => onChange(event.target.value as Value)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </Form.Control>
      )}
    </Field>
  );
}

interface Toggle extends Omit<Labelled, 'label' | 'help'> {
  label: ReactNode;
  /** `mixed` is neither on nor off. */
  checked: boolean | 'mixed';
  onChange: (checked: boolean) => void;
}

function Check(props: Toggle & { type: 'checkbox' | 'switch' }): ReactElement {
  const { type, label, hideLabel, checked, disabled, onChange } = props;
  const id = useId();
  return (
    <div className={`custom-control custom-${type}`}>
      <input
        {...{ id, disabled }}
        ref={(input) => {
          if (input) input.indeterminate = checked === 'mixed';
        }}
        type="checkbox"
        className="custom-control-input"
        checked={checked === true}
        onChange={() => onChange(checked !== true)}
      />
      <label htmlFor={id} className="custom-control-label">
        <span className={hideLabel ? 'sr-only' : undefined}>{label}</span>
      </label>
    </div>
  );
}

export const Checkbox = (props: Toggle): ReactElement => <Check {...props} type="checkbox" />;

export const Switch = (props: Toggle): ReactElement => <Check {...props} type="switch" />;

/** A button that cannot be pressed again while its work goes on. */
export function BusyButton(props: ButtonProps & { busy: boolean }): ReactElement {
  const { busy, disabled, children, ...rest } = props;
  return (
    <Button {...rest} disabled={busy || disabled}>
      {busy && <Spinner as="span" animation="border" size="sm" className="mr-2" aria-hidden />}
      {children}
    </Button>
  );
}
