export function camtStatement(iban: string, entries: string[]): string {
  const statement = `<Stmt><Acct><Id><IBAN>${iban}</IBAN></Id></Acct>${entries.join('')}</Stmt>`;
  const namespace = 'urn:iso:std:iso:20022:tech:xsd:camt.053.001.02';
  return `<Document xmlns="${namespace}"><BkToCstmrStmt>${statement}</BkToCstmrStmt></Document>`;
}

export function camtEntry(id: string, day: string, euros: string, referenceNumber?: string): string {
  const reference = referenceNumber
    ? `<Strd><CdtrRefInf><Ref>${referenceNumber}</Ref></CdtrRefInf></Strd>`
    : '';
  return (
    `<Ntry><Amt Ccy="EUR">${euros}</Amt><CdtDbtInd>CRDT</CdtDbtInd><Sts>BOOK</Sts>` +
    `<BookgDt><Dt>${day}</Dt></BookgDt><AcctSvcrRef>${id}</AcctSvcrRef>` +
    `<NtryDtls><TxDtls><RmtInf>${reference}</RmtInf></TxDtls></NtryDtls></Ntry>`
  );
}
