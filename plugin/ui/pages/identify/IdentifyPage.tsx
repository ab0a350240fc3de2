import type { ReactElement } from 'react';
import { SubPages } from '../../kit/index.ts';
import { Fingerprints } from './Fingerprints.tsx';
import { NameTester } from './NameTester.tsx';
import { Scenes } from './Scenes.tsx';
import { Scrapers } from './Scrapers.tsx';
import './identify.css';

const PARTS = [
  { path: '/identify', label: 'Scenes', component: Scenes },
  { path: '/identify/names', label: 'Name tester', component: NameTester },
  { path: '/identify/scrapers', label: 'Scrapers', component: Scrapers },
  { path: '/identify/fingerprints', label: 'Fingerprints', component: Fingerprints },
];

export const IdentifyPage = (): ReactElement => <SubPages label="Identify" parts={PARTS} />;
