import { z } from 'zod';
import { Delivery } from '../../model/notification.ts';
import { pageOf, Paging, route } from '../../core/routes.ts';

export const notificationRoutes = {
  'GET /notifications/deliveries': route({
    summary: 'List the notifications that were sent, failed or are waiting, newest first.',
    input: Paging,
    output: pageOf(Delivery),
    handle: ({ notifier }, paging) => notifier.deliveries(paging),
  }),
  'POST /notifications/test': route({
    summary: "Send a test through one saved channel, once. The delivery's state says how it went.",
    input: z.strictObject({ channel: Delivery.shape.channel }),
    output: Delivery,
    handle: ({ notifier, name }, { channel }) => notifier.test(channel, name),
  }),
};
