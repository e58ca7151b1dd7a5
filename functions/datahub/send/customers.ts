import * as z from 'zod';
import type { Customer } from '../../../domain/facts/contracts/parties.ts';
import { customerBody, customerTypeOf, identityOf } from '../../../domain/formats/datahub/customer.ts';
import type { Message } from '../../../domain/formats/datahub/message.ts';
import { findCustomers } from '../../contracts/queries.ts';
import { HubRefusal, readAs } from '../hub/faults.ts';
import type { Run } from '../run.ts';
import type { Sender } from './outcomes.ts';
import { afterError, oneByOne, taken } from './outcomes.ts';

const identifiers = z.array(z.object({ identityType: z.string(), identityValue: z.string() })).optional();

/** The docs show the EIC both as a field and as an identifier, and name the list of those in two ways. */
const customerEic = z
  .object({
    customerEic: z.string().optional(),
    customerIdentifiers: identifiers,
    customerIdentities: identifiers,
  })
  .transform((found) => {
    const listed = found.customerIdentifiers ?? found.customerIdentities;
    return found.customerEic ?? listed?.find(({ identityType }) => identityType === 'EIC')?.identityValue;
  })
  .pipe(z.string().length(16));

export const sendCustomers: Sender = async (run, messages) => {
  const customers = await findCustomers(
    run.scope,
    messages.map(({ customerId }) => customerId!),
  );
  await oneByOne(run, messages, (message) => {
    const customer = customers.get(message.customerId!)!;
    return customer.erasedOn ? Promise.resolve(undefined) : send(run, message, customer);
  });
};

/** The hub takes a customer that it has as an update. Where it will not, their agreement still needs their EIC. */
async function send(run: Run, message: Message, customer: Customer): Promise<Message> {
  const call = (path: string, fields: object) =>
    run.hub.callInContext('POST', path, message.commodity, fields);
  try {
    const answer = await call('/v1/customer', { customer: customerBody(customer) });
    return taken(run, { ...message, hubId: readAs(customerEic, answer) });
  } catch (error) {
    const codes = ['no-change-received', 'already-exists', 'market-participant-cannot-update-customer'];
    if (!(error instanceof HubRefusal) || !error.hasCode(...codes)) throw error;
    const search = {
      customerTypes: [customerTypeOf(customer)],
      searchCriteria: identityOf(customer),
      activeOnly: true,
    };
    const answer = await call('/v1/customer/search', search);
    const [hubId] = readAs(z.object({ identities: z.array(customerEic).length(1) }), answer).identities;
    const known = { ...message, hubId };
    return error.hasCode('no-change-received') ? taken(run, known) : afterError(run, known, error);
  }
}
