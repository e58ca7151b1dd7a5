import { IBAN } from './fixtures.ts';

const tag = (name, content) => (content === undefined ? '' : `<${name}>${content}</${name}>`);

export function transaction({ id, amount, reference, text, more = '' } = {}) {
  const structured = reference && `<Strd><CdtrRefInf><Ref>${reference}</Ref></CdtrRefInf></Strd>`;
  return tag(
    'TxDtls',
    tag('Refs', tag('AcctSvcrRef', id)) +
      (amount ? `<AmtDtls><TxAmt><Amt Ccy="EUR">${amount}</Amt></TxAmt></AmtDtls>` : '') +
      more +
      tag('RmtInf', tag('Ustrd', text) + (structured ?? '')),
  );
}

/** A camt entry. Without `parts` it has one transaction, made of the other fields. */
export function entry({ id, amount = '10.00', direction = 'CRDT', reversal, parts, ...fields } = {}) {
  const { currency = 'EUR', status = 'BOOK', date = '<Dt>2026-02-09</Dt>', ...details } = fields;
  return tag(
    'Ntry',
    `<Amt Ccy="${currency}">${amount}</Amt>${tag('CdtDbtInd', direction)}${tag('RvslInd', reversal)}` +
      `${tag('Sts', status)}${tag('BookgDt', date)}${tag('AcctSvcrRef', id)}<BkTxCd/>` +
      tag('NtryDtls', (parts ?? [details]).map(transaction).join('')),
  );
}

export function statement(entries, { iban = IBAN, balances = {}, name = 'Stmt' } = {}) {
  const stated = Object.entries(balances).map(
    ([code, amount]) =>
      `<Bal><Tp><CdOrPrtry><Cd>${code}</Cd></CdOrPrtry></Tp><Amt Ccy="EUR">${String(amount)}</Amt><CdtDbtInd>CRDT</CdtDbtInd></Bal>`,
  );
  return tag(
    name,
    [`<Acct><Id><IBAN>${iban}</IBAN></Id></Acct>${stated.join('')}`, ...entries.map(entry)].join('\n'),
  );
}

const document = (message, content) =>
  `<Document xmlns="urn:iso:std:iso:20022:tech:xsd:${message}.001.02">${content}</Document>`;

export const camtOf = (...statements) => document('camt.053', tag('BkToCstmrStmt', statements.join('\n')));
/** The nth entry is on line n + 1. */
export const camt053 = (entries, options) => camtOf(statement(entries, options));
export const camt054 = (entries) =>
  document('camt.054', tag('BkToCstmrDbtCdtNtfctn', statement(entries, { name: 'Ntfctn' })));

export const SWEDBANK_CSV = `"Kliendi konto";"Reatüüp";"Kuupäev";"Saaja/Maksja";"Selgitus";"Summa";"Valuuta";\
"Deebet/Kreedit";"Arhiveerimistunnus";"Tehingu tüüp";"Viitenumber";"Dokumendi number";
"${IBAN}";"10";"09.02.2026";"";"Algsaldo";"100,00";"EUR";"K";"";"AS";"";"";
"${IBAN}";"20";"09.02.2026";"Šarlote Õun";"elekter; jaanuar";"1270,18";"EUR";"K";"2026020900000011";"MK";"7734230";"5";
"${IBAN}";"20";"13.02.2026";"";"Teenustasu";"0,16";"EUR";"D";"2026020900000011";"TT";"";"";
"${IBAN}";"82";"13.02.2026";"";"Käive";"1270,18";"EUR";"K";"";"K2";"";"";
"${IBAN}";"86";"13.02.2026";"";"Lõppsaldo";"1370,02";"EUR";"K";"";"LS";"";"";
`;

const SEB_HEADER =
  'Kliendi konto;Dokumendi number;Kuupäev;Saaja/maksja konto;Saaja/maksja nimi;Saaja panga kood;Tühi;' +
  'Deebet/Kreedit (D/C);Summa;Viitenumber;Arhiveerimistunnus;Selgitus;Teenustasu;Valuuta;Isikukood või registrikood';

export const SEB_CSV = `${SEB_HEADER}
${IBAN};5;09.02.2026;EE471000001020145685;Šarlote Õun;;;C;1270,18;7734230;RO1001;elekter;0,00;EUR;48001010005
${IBAN};6;13.02.2026;;;;;D;0,16;;RO1002;Teenustasu;0,00;EUR;
`;

export const LHV_CSV = `${SEB_HEADER.replaceAll(';', ',')},Kande viide
${IBAN},5,2026-02-09,EE471000001020145685,Šarlote Õun,,,C,1270.18,7734230,2026020901,"elekter, gaas",0.00,EUR,48001010005,A1F0
${IBAN},6,2026-02-13,,,,,D,-0.16,,2026020901,Teenustasu,0.00,EUR,,A1F1
`;

/** Swedbank's layout, from the fields that `entry` takes. */
export const bankCsv = (rows) =>
  [
    'Kliendi konto;Kuupäev;Saaja/Maksja;Selgitus;Summa;Valuuta;Deebet/Kreedit;Arhiveerimistunnus;Tehingu tüüp;Viitenumber',
    ...rows.map(
      ({ day = '2026-02-09', name, text, amount = '10.00', direction = 'CRDT', id, type, reference }) =>
        [IBAN, day, name, text, amount, 'EUR', direction, id, type, reference].join(';'),
    ),
  ].join('\n');

export const party = (role, { name, code, iban }, others = '') =>
  tag(
    'RltdPties',
    tag(role, tag('Nm', name) + (code ? `<Id><PrvtId><Othr><Id>${code}</Id></Othr></PrvtId></Id>` : '')) +
      (iban ? tag(`${role}Acct`, `<Id><IBAN>${iban}</IBAN></Id>`) : '') +
      others,
  );

/** Each item is a reference number and its sum, which for a credit note is negative. */
export const remitting = (...items) =>
  tag(
    'RmtInf',
    items
      .map(([reference, amount]) => {
        const name = amount < 0 ? 'CdtNoteAmt' : 'RmtdAmt';
        const sum = amount && `<${name} Ccy="EUR">${Math.abs(amount)}</${name}>`;
        return tag('Strd', tag('RfrdDocAmt', sum) + tag('CdtrRefInf', tag('Ref', reference)));
      })
      .join(''),
  );
