import { isReferenceNumber } from '../../values/identifiers.ts';
import type { Element } from '../xml/read-xml.ts';
import { allAt, textAt, textsAt } from '../xml/read-xml.ts';
import { remittedIn } from './remittance.ts';
import { returnReasonIn } from './returns.ts';
import type { EntryKind, Part } from './statement.ts';
import { compact, referenceOf } from './statement.ts';

/** Who paid and what for. */
export function detailsOf(
  transaction: Element | undefined,
  kind: EntryKind,
  iban: string,
): Omit<Part, 'kind' | 'amount'> {
  const references = textsAt(transaction, 'RmtInf/Strd/CdtrRefInf/Ref');
  const referenceNumber = references.find((one) => isReferenceNumber(compact(one))) ?? references[0];
  const told = [
    ...textsAt(transaction, 'RmtInf/Ustrd', 'RmtInf/Strd/AddtlRmtInf', 'RmtInf/Strd/RfrdDocInf/Nb'),
    ...references.filter((one) => one !== referenceNumber),
  ];
  const line = transaction?.line ?? 1;
  return {
    ownReference: referenceOf(textAt(transaction, 'Refs/AcctSvcrRef'), line),
    endToEndId: referenceOf(textAt(transaction, 'Refs/EndToEndId'), line),
    referenceNumber,
    text: told.join(' ') || textAt(transaction, 'AddtlTxInf'),
    remitted: remittedIn(transaction),
    returnReason: returnReasonIn(transaction) || undefined,
    ...otherParty(transaction, kind, iban),
  };
}

/** An entry that undoes another keeps that one's roles, but some banks swap them on a return. */
function otherParty(transaction: Element | undefined, kind: EntryKind, iban: string) {
  const [role, opposite] = kind === 'payment' || kind === 'reversal' ? ['Dbtr', 'Cdtr'] : ['Cdtr', 'Dbtr'];
  const [usual, swapped] = [partyOf(transaction, role), partyOf(transaction, opposite)];
  const isOurs = (party: typeof usual) => compact(party.account ?? '') === iban;
  const isMissing = !Object.values(usual).some(Boolean) && !isOurs(swapped);
  const isSwapped = (kind === 'reversal' || kind === 'returned') && (isOurs(usual) || isMissing);
  const { name, code, account } = isSwapped ? swapped : usual;
  const ultimate = role === 'Dbtr' ? partyOf(transaction, 'UltmtDbtr') : undefined;
  return {
    payerName: name,
    payerCode: code,
    payerIban: account,
    ultimateName: ultimate?.name,
    ultimateCode: ultimate?.code,
  };
}

/** Version 08 has a party one level deeper. */
function partyOf(transaction: Element | undefined, role: string) {
  const path = `RltdPties/${role}`;
  const [party] = [...allAt(transaction, `${path}/Pty`), ...allAt(transaction, path)];
  return {
    name: textAt(party, 'Nm'),
    code: textAt(party, 'Id/PrvtId/Othr/Id', 'Id/OrgId/Othr/Id'),
    account: textAt(transaction, `${path}Acct/Id/IBAN`),
  };
}
