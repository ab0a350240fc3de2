import type { Background } from '../../core/background.ts';
import type { NotifyServices } from './services.ts';

export const background: Background<NotifyServices>[] = [
  {
    name: 'Notifying',
    run: ({ notifier, pollInterval }, signal) => notifier.work(signal, pollInterval),
  },
];
