import type { Check, DoctorCheck } from '../../core/checks.ts';
import { NO_ENDPOINT } from '../../core/endpoints.ts';
import type { Services } from '../../core/services.ts';
import { checkEndpoints } from './status.ts';

export const checks: DoctorCheck[] = [
  {
    async run(steward: Services): Promise<Check[]> {
      const results = (await checkEndpoints(steward)).map(({ name, account, error }): Check => ({
        name: `Endpoint ${name}`,
        status: error ? 'failed' : 'ok',
        message: error ?? `signed in as ${account}`,
      }));
      return results.length > 0
        ? results
        : [{ name: 'Endpoints', status: 'warning', message: NO_ENDPOINT }];
    },
  },
];
