import type { ReactElement } from 'react';
import { Nav } from 'react-bootstrap';
import { NavLink } from 'react-router-dom';
import { useRecentRuns, useRefreshAfterRuns } from '../api/runs.ts';
import { HOME, Icon } from '../kit/index.ts';
import { OpenCount } from '../OpenCount.tsx';

/** It is on every page of Stash, so it also notices what a task button or a schedule has done. */
export function MenuEntry(): ReactElement {
  useRefreshAfterRuns(useRecentRuns().data?.items);
  // The classes are those of Stash's own entries, which fold into a grid on a small screen.
  return (
    <Nav.Link as="div" eventKey={HOME} className="col-4 col-sm-3 col-md-2 col-lg-auto">
      <NavLink
        to={HOME}
        title="Steward"
        className="btn btn-primary minimal p-4 p-xl-2 d-flex d-xl-inline-block flex-column justify-content-between align-items-center"
      >
        <Icon name="faClipboardCheck" className="nav-menu-icon d-block d-xl-inline mb-2 mb-xl-0" />
        <span className="text-nowrap">
          <span className="steward-menu-name">Steward</span> <OpenCount />
        </span>
      </NavLink>
    </Nav.Link>
  );
}
