import * as z from 'zod';
import { understood } from '../../../domain/formats/tables/understood.ts';
import { wording } from '../../../domain/values/messages/message.ts';

export const pointView = z.object({
  eic: z.string(),
  firstMonth: z.string(),
  lastMonth: z.string(),
  importKwh: z.string(),
  importM3: z.string().optional().describe('For a gas point, as metered'),
});

export const importView = z.object({
  id: z.string(),
  importedAt: z.string(),
  rows: z.int(),
  warnings: z.array(wording),
  points: z.array(pointView).describe('Of an upload, only the first page'),
  understood: understood.optional(),
  upload: z
    .object({ id: z.string(), sizeBytes: z.int(), pointCount: z.int(), pointPages: z.int() })
    .optional()
    .describe('If the file came as an upload'),
  meterFaultId: z
    .string()
    .optional()
    .describe("If it is no file, but puts in or takes back a faulty meter's values"),
});

export const replacedView = z.object({
  comparedPoints: z.int().describe("How many of the file's first points were compared with what is recorded"),
  points: z.array(
    z.object({
      eic: z.string(),
      firstDay: z.string(),
      lastDay: z.string(),
      days: z.int().describe('On which a recorded value would be replaced by another'),
      unit: z.enum(['kWh', 'm³']),
      before: z.string().describe("Those days' use as it is recorded"),
      after: z.string(),
    }),
  ),
});

export const takenView = importView.extend({
  replaces: replacedView.optional().describe('In a dry run'),
  repeated: z.boolean().describe('The file was here already; nothing changed'),
});
