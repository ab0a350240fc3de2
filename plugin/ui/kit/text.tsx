// Small pieces of text.
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { Link } from 'react-router-dom';
import { isPlaceholderId } from '../../../sidecar/model/placeholder-id.ts';
import type { Kind } from '../../../sidecar/model/values.ts';
import { isWebAddress, pluralOf } from './format.ts';

export type Tone = 'neutral' | 'info' | 'success' | 'warning' | 'danger';

/** A short label on a coloured background. The text must be clear without the colour. */
export function Pill(props: { tone?: Tone; children: ReactNode }): ReactElement {
  return <span className={`steward-pill is-${props.tone ?? 'neutral'}`}>{props.children}</span>;
}

/** One of Stash's FontAwesome icons. The host page has none, so always put text beside it. */
export function Icon({
  name,
  className,
}: {
  name: string;
  className?: string;
}): ReactElement | null {
  const { components, libraries } = window.PluginApi;
  const icon = libraries.FontAwesomeSolid?.[name];
  return icon && components.Icon ? <components.Icon icon={icon} className={className} /> : null;
}

/** A link if the address is http(s), and plain text otherwise. */
export function WebLink(props: { href: string | undefined; children?: ReactNode }): ReactElement {
  const { href, children = href } = props;
  if (!href || !isWebAddress(href)) return <>{children}</>;
  return (
    <a href={href} target="_blank" rel="noopener noreferrer">
      {children}
    </a>
  );
}

/** A link to the entity's page, or plain text on the host page. */
export function EntityLink(props: {
  kind: Kind | null;
  id: string | null | undefined;
  children: ReactNode;
}): ReactElement {
  const { kind, id, children } = props;
  if (!kind || !id || isPlaceholderId(id) || window.PluginApi.standalone) return <>{children}</>;
  return <Link to={`/${pluralOf(kind)}/${encodeURIComponent(id)}`}>{children}</Link>;
}

export function Time({ value }: { value: string }): ReactElement {
  const time = new Date(value);
  const text = time.toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
  return <time dateTime={value}>{Number.isNaN(time.getTime()) ? value : text}</time>;
}

/** Facts on one muted line, with dots between them. */
export function Facts({ children }: { children: ReactNode }): ReactElement {
  return <div className="steward-facts text-muted">{children}</div>;
}

/** Lets a long path wrap after a slash, dot or underscore, and not in the middle of a word. */
export const breakable = (path: string): ReactElement[] =>
  path.split(/(?<=[/\\._])/).map((part, index) => (
    <Fragment key={index}>
      {part}
      <wbr />
    </Fragment>
  ));
