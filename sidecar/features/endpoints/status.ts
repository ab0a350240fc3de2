import { z } from 'zod';
import type { Services } from '../../core/services.ts';
import { messageOf } from '../../model/errors.ts';

export const EndpointStatus = z.object({
  name: z.string(),
  endpoint: z.string(),
  sync: z.boolean(),
  identify: z.boolean(),
  account: z
    .string()
    .optional()
    .describe('The user that the API key belongs to, if the connection works'),
  error: z.string().optional(),
});
export type EndpointStatus = z.infer<typeof EndpointStatus>;

export async function checkEndpoints(steward: Services): Promise<EndpointStatus[]> {
  const statuses = (await steward.endpoints.list()).map(async ({ box, sync, identify }) => {
    const status = { name: box.name, endpoint: box.endpoint, sync, identify };
    try {
      return { ...status, account: await box.account() };
    } catch (error) {
      return { ...status, error: messageOf(error) };
    }
  });
  return Promise.all(statuses);
}
