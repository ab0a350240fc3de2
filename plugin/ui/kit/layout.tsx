import type { ComponentType, ReactElement, ReactNode } from 'react';
import { Card } from 'react-bootstrap';
import { NavLink, Redirect, Route, Switch } from 'react-router-dom';
import { HOME } from '../../plugin-api.ts';

/** A heading over a card, as in Stash's settings. */
export function Section(props: {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  /** For a card of `Row`s, which bring their own padding. */
  rows?: boolean;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="steward-section" aria-label={props.title}>
      <Toolbar>
        <div className="mr-auto">
          <h2>{props.title}</h2>
          {props.description && <div className="text-muted">{props.description}</div>}
        </div>
        {props.actions}
      </Toolbar>
      <Card className={props.rows ? 'p-0' : undefined}>{props.children}</Card>
    </section>
  );
}

/** One line of a `Section`: what it is on the left, its controls on the right. */
export function Row(props: {
  title: ReactNode;
  description?: ReactNode;
  controls?: ReactNode;
  /** Shown below, at full width. */
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="steward-row">
      <div className="steward-row-text">
        <div className="steward-row-title">{props.title}</div>
        {props.description && <div className="text-muted">{props.description}</div>}
      </div>
      {props.controls && <Toolbar>{props.controls}</Toolbar>}
      {props.children && <div className="w-100">{props.children}</div>}
    </div>
  );
}

/** Controls side by side, wrapping where there is no room. */
export function Toolbar(props: { className?: string; children: ReactNode }): ReactElement {
  return <div className={`steward-toolbar ${props.className ?? ''}`}>{props.children}</div>;
}

/**
 * Links to the sub-pages of a page. Each path is relative to `HOME`, such as `/activity/history`.
 */
export function SubNav(props: {
  label: string;
  items: readonly { path: string; label: string }[];
}): ReactElement {
  return (
    <nav className="nav nav-pills steward-subnav" aria-label={props.label}>
      {props.items.map(({ path, label }) => (
        <NavLink key={path} exact to={HOME + path} className="nav-link">
          {label}
        </NavLink>
      ))}
    </nav>
  );
}

/** A page with sub-pages, each at its own address. Any other address leads to the first. */
export function SubPages(props: {
  label: string;
  parts: readonly { path: string; label: string; component: ComponentType }[];
}): ReactElement {
  return (
    <>
      <SubNav label={props.label} items={props.parts} />
      <Switch>
        {props.parts.map(({ path, component }) => (
          <Route key={path} exact path={HOME + path} component={component} />
        ))}
        <Redirect to={HOME + (props.parts[0]?.path ?? '')} />
      </Switch>
    </>
  );
}
