import { useEffect, type ComponentType, type ReactElement } from 'react';
import { Link, Redirect, Route, Switch, useLocation } from 'react-router-dom';
import { refresh } from './api/queries.ts';
import { isActive, useRecentRuns, useRefreshAfterRuns } from './api/runs.ts';
import { Failure, HOME, LONG_CACHE, Notice, Pill, useApi } from './kit/index.ts';
import { Root } from './kit/Root.tsx';
import { OfflineNotice } from './OfflineNotice.tsx';
import { OpenCount } from './OpenCount.tsx';
import { ActivityPage } from './pages/activity/ActivityPage.tsx';
import { FilesPage } from './pages/files/FilesPage.tsx';
import { IdentifyPage } from './pages/identify/IdentifyPage.tsx';
import { MappingsPage } from './pages/mappings/MappingsPage.tsx';
import { PublishPage } from './pages/publish/PublishPage.tsx';
import { ReviewPage } from './pages/review/ReviewPage.tsx';
import { SettingsPage } from './pages/settings/SettingsPage.tsx';

interface Page {
  /** Relative to `HOME`. The page also handles every address below this path. */
  path: string;
  label: string;
  component: ComponentType;
}

const REVIEW: Page = { path: '', label: 'Review', component: ReviewPage };
const ACTIVITY: Page = { path: '/activity', label: 'Activity', component: ActivityPage };

const PAGES: Page[] = [
  REVIEW,
  { path: '/identify', label: 'Identify', component: IdentifyPage },
  { path: '/mappings', label: 'Mappings', component: MappingsPage },
  { path: '/files', label: 'Files', component: FilesPage },
  { path: '/publish', label: 'Publish', component: PublishPage },
  ACTIVITY,
  { path: '/settings', label: 'Settings', component: SettingsPage },
];

export function Shell(): ReactElement {
  const { pathname } = useLocation();
  const current = PAGES.findLast(({ path }) => pathname.startsWith(HOME + path)) ?? REVIEW;
  const runs = useRecentRuns();
  useRefreshAfterRuns(runs.data?.items);
  useTitle(`${current.label} | Steward`);
  const isDemo = useApi('GET /overview', {}, LONG_CACHE).data?.demo;

  return (
    <div className="steward steward-page">
      <h1 className="sr-only">Steward: {current.label}</h1>
      <nav className="nav nav-tabs steward-tabs" aria-label="Steward">
        {PAGES.map((page) => (
          <Link
            key={page.path}
            to={HOME + page.path}
            className={`nav-link ${page === current ? 'active' : ''}`}
            aria-current={page === current && 'page'}
          >
            {page.label} {page === REVIEW && <OpenCount />}
            {page === ACTIVITY && runs.data?.items.some(isActive) && <Pill tone="info">busy</Pill>}
          </Link>
        ))}
      </nav>
      {isDemo && (
        <Notice>
          This is a demo. The library is fictional, and its Stash and Stash-Box are simulated.
        </Notice>
      )}
      <OfflineNotice key={`offline ${current.path}`} />
      {runs.error && <Failure error={runs.error} onRetry={() => void refresh()} />}
      {/* A page stays on screen during an outage, so that what was typed into it is not lost. */}
      {(runs.data || runs.errorUpdateCount === 0) && (
        <Root key={current.path}>
          <Switch>
            {PAGES.map(({ path, component }) => (
              <Route key={path} exact={!path} path={HOME + path} component={component} />
            ))}
            <Redirect to={HOME} />
          </Switch>
        </Root>
      )}
    </div>
  );
}

function useTitle(title: string): void {
  useEffect(() => {
    const before = document.title;
    document.title = title;
    return () => {
      document.title = before;
    };
  }, [title]);
}
