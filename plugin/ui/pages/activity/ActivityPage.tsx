import type { ReactElement } from 'react';
import { SubPages } from '../../kit/index.ts';
import { History } from './History.tsx';
import { Log } from './Log.tsx';
import { Runs } from './Runs.tsx';
import './activity.css';

const PARTS = [
  { path: '/activity', label: 'Runs', component: Runs },
  { path: '/activity/history', label: 'History', component: History },
  { path: '/activity/log', label: 'Log', component: Log },
];

export const ActivityPage = (): ReactElement => <SubPages label="Activity" parts={PARTS} />;
