import { z } from 'zod';
import { pageOf, Paging, routeWith } from '../../core/routes.ts';
import { Delivery } from '../../model/notification.ts';
import type { NotifyServices } from './services.ts';

const route = routeWith<NotifyServices>();

export const routes = {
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
