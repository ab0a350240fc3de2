import { z } from 'zod';

export const LEVELS = ['debug', 'info', 'warn', 'error'] as const;

/** One line of Steward's log. */
export const LogRecord = z.object({
  time: z.string(),
  level: z.enum(LEVELS),
  message: z.string(),
  run: z.string().optional().describe('The id of the run that wrote it'),
  kind: z.string().optional().describe('The kind of that run'),
  stack: z.string().optional().describe('For an unexpected error'),
});
export type LogRecord = z.infer<typeof LogRecord>;

export const LogQuery = z.strictObject({
  text: z.string().max(200).optional().describe('Words that must all occur, in any letter case'),
  level: z.enum(LEVELS).optional().describe('This level and those above it'),
  run: z.string().optional(),
});
export type LogQuery = z.infer<typeof LogQuery>;
