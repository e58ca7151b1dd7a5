import type { Customer } from '../../facts/contracts/parties.ts';
import { addressText } from '../../values/format.ts';
import { say } from '../../values/messages/message.ts';
import { CannotSend } from './feed.ts';

const MAX_VALUE_LENGTH = 250;

export const customerTypeOf = ({ kind }: Customer) =>
  kind === 'person' ? 'PHYSICAL_PERSON' : 'LEGAL_PERSON';

export const identityOf = ({ kind, code }: Customer) => ({
  identityType: kind === 'person' ? 'PERSONAL_ID' : 'COMPANY_ID',
  identityValue: code,
  identityExtension: [{ extensionType: 'COUNTRY', extensionValue: 'EE' }],
});

/** All of a customer that the hub is told. It holds one mail address, which is the main one. */
export const customerFacts = ({ kind, name, code, email, address, delivery = 'mail' }: Customer) => ({
  kind,
  name,
  code,
  email,
  address,
  byMail: delivery === 'mail',
});

export function customerBody(customer: Customer) {
  const { email, address, byMail } = customerFacts(customer);
  const metadata = {
    ...namesOf(customer),
    EMAIL: email,
    BILLING_ADDRESS: addressText(address),
    BILLING_METHOD: byMail ? 'EMAIL' : 'POST',
  };
  return {
    customerType: customerTypeOf(customer),
    customerIdentifiers: [identityOf(customer)],
    customerMetadata: Object.entries(metadata).flatMap(([metadataType, value]) =>
      value ? [{ metadataType, metadataValue: value.slice(0, MAX_VALUE_LENGTH) }] : [],
    ),
  };
}

function namesOf({ kind, name }: Customer): Record<string, string> {
  if (kind !== 'person') return { COMPANY_NAME: name };
  const words = name.split(/\s+/);
  if (words.length < 2) throw new CannotSend(say('datahub.fullNameNeeded'));
  return { FIRST_NAME: words.slice(0, -1).join(' '), LAST_NAME: words.at(-1)! };
}
