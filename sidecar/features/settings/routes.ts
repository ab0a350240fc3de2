import { z } from 'zod';
import { SettingsView } from '../../config/view.ts';
import { Nothing, route } from '../../core/routes.ts';

export const routes = {
  'GET /settings': route({
    summary: 'Read the settings, their schema, and which of them are locked.',
    input: Nothing,
    output: SettingsView,
    handle: (steward) => steward.configuration.view(),
  }),
  'PATCH /settings': route({
    summary: 'Change settings. Maps merge, lists are replaced, and null restores a default.',
    input: z.strictObject({ values: z.record(z.string(), z.unknown()) }),
    output: SettingsView,
    handle: (steward, { values }) => steward.changeSettings(values, 'api'),
  }),
};
