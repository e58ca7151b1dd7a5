import * as z from 'zod';
import { translated } from '../../values/fields.ts';
import { rule, slug } from './common.ts';

const days = z.int().min(0).max(365);

const breachGround = rule({
  name: translated,
  withoutNotice: z.boolean().optional().describe('It allows a cut at once'),
});

/** The rules of the terms on what a customer must do or allow, apart from paying. */
export const conductRules = {
  breaches: rule({ grounds: z.record(slug, breachGround) })
    .optional()
    .describe('What allows a cut or the end of the contract, besides debt, danger and unlawful use'),
  access: rule({ withinDays: days.optional(), withinWorkingDays: days.optional() })
    .optional()
    .describe('A customer lets the operator in, within this time of being told of a visit'),
  lateReadings: rule({ monthsInARow: z.int().min(1).max(12), moreThanInYear: z.int().min(0).max(11) })
    .optional()
    .describe('After so many, and one more after a warning, a remote meter may be fitted at their cost'),
};
