import type { ReactElement } from 'react';
import { SubPages } from '../../kit/index.ts';
import { Organize } from './Organize.tsx';
import { WatchFolder } from './WatchFolder.tsx';
import './files.css';

const PARTS = [
  { path: '/files', label: 'Organise', component: Organize },
  { path: '/files/watch', label: 'Watch folder', component: WatchFolder },
];

export const FilesPage = (): ReactElement => <SubPages label="Files" parts={PARTS} />;
