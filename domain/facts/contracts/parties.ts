import { isValidIBAN } from 'ibantools';
import { stdnum } from 'stdnum';
import * as z from 'zod';
import { company } from '../../terms/pack/pack.ts';
import { address, day, eic, email, id, line, validFrom } from '../../values/fields.ts';
import { isReferenceNumber } from '../../values/identifiers.ts';
import { language } from '../../values/messages/languages.ts';
import { because } from '../../values/messages/schema-faults.ts';
import { channel } from './channel.ts';
import { MAX_ADDRESSES, addressList } from './mail-addresses.ts';

/** `stdnum` forgives spaces and dashes; a stored code has none. */
const passes = (validator: 'ik' | 'registrikood' | 'kmkr', code: string) =>
  /^(EE)?\d+$/.test(code) && stdnum.EE![validator]!.validate(code).isValid;

const vatNumber = z
  .string()
  .refine((text) => text.startsWith('EE') && passes('kmkr', text), because('vatNumber.invalid'));

const registryCode = z
  .string()
  .refine((code) => passes('registrikood', code), because('registryCode.invalid'));

export const iban = z
  .string()
  .max(50)
  .overwrite((text) => text.replaceAll(' ', '').toUpperCase())
  .refine((text) => isValidIBAN(text), because('iban.invalid'));

export const operatorCompany = company
  .extend({
    code: registryCode,
    vatNumber,
  })
  .meta({ id: 'Company' });

function needsMailAddress(fields: { email?: string; delivery?: string }, { issues }: z.RefinementCtx): void {
  if (fields.email !== undefined || (fields.delivery ?? 'mail') !== 'mail') return;
  const message = because('customer.needsMailAddress');
  issues.unshift({ code: 'custom', path: ['email'], message, input: fields, continue: true });
}

export const customerFields = z
  .strictObject({
    kind: z.enum(['person', 'company', 'association']),
    name: line(200),
    code: z.string().max(20).describe("A person's personal code, otherwise the registry code"),
    vatNumber: vatNumber.optional(),
    email: addressList
      .optional()
      .describe(
        'Needed for invoices by mail. Without it, notices go on paper. Several may be listed with commas.',
      ),
    otherEmails: z
      .array(email)
      .max(MAX_ADDRESSES - 1)
      .optional()
      .describe('These get all that `email` does. If not given, they stay for as long as `email` does.'),
    delivery: channel.optional().describe('How invoices go; by mail if not given'),
    address,
    language: language.default('et').describe('Of invoices and mail'),
    wantsSmallInvoices: z.boolean().optional().describe('A total under the minimum is billed, not held'),
    wantsGasCertificate: z
      .boolean()
      .optional()
      .describe("The month's certificate of gas quality goes with the invoice"),
    referenceNumber: z
      .string()
      .refine(isReferenceNumber, because('referenceNumber.invalid'))
      .optional()
      .describe('Made for the customer if not given'),
  })
  // Told together with the faults of other fields, as any missing field is.
  .superRefine(needsMailAddress, { when: ({ value }) => typeof value === 'object' && value !== null })
  .superRefine(({ kind, code }, context) => {
    if (passes(kind === 'person' ? 'ik' : 'registrikood', code)) return;
    const message = because(kind === 'person' ? 'personalCode.invalid' : 'registryCode.invalid');
    context.addIssue({ code: 'custom', path: ['code'], message });
  });

export const customerSchema = z.object({
  ...customerFields.shape,
  id,
  referenceNumber: z.string(),
  /** Since when only what the accounts need is kept, and since when not even that. */
  restrictedOn: day.optional(),
  erasedOn: day.optional(),
});
export type Customer = z.infer<typeof customerSchema>;

export const sellerFields = z.strictObject({
  name: line(200),
  code: registryCode,
  vatNumber: vatNumber.optional(),
  address,
  email: email.optional(),
  jointInvoice: z.boolean().describe("The seller has agreed to pay its customers' network invoices"),
  isOperator: z
    .boolean()
    .optional()
    .describe('It is the operator itself, whose gas goes on the network invoice'),
  validFrom,
});

export const sellerSchema = z.object({ eic, history: z.array(sellerFields) });
export type Seller = z.infer<typeof sellerSchema>;
