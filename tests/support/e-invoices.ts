import { expect } from 'vitest';
import { allAt, readXml, textAt } from '../../domain/formats/xml/read-xml.ts';
import { amountText, decimal, sum } from '../../domain/values/money.ts';

const figureAt = (element, ...paths) => decimal(textAt(element, ...paths) ?? 0);
const totalAt = (elements, path) => sum(elements.map((element) => textAt(element, path)));
const expectSame = (rule, one, other) =>
  expect(`${rule} ${one.toFixed()}`).toBe(`${rule} ${decimal(other).toFixed()}`);
const everyElement = (element) => [element, ...element.children.flatMap(everyElement)];

/** EN 16931's arithmetic and the Peppol rules that bear on us, with none of the slack that they allow. */
export function expectSoundUbl(xml, invoice) {
  const root = readXml(xml);
  const lines = allAt(root, `${root.name}Line`);
  const [totals] = allAt(root, 'LegalMonetaryTotal');
  const subtotals = allAt(root, 'TaxTotal/TaxSubtotal');
  const [net, gross, vat] = [
    figureAt(totals, 'TaxExclusiveAmount'),
    figureAt(totals, 'TaxInclusiveAmount'),
    figureAt(root, 'TaxTotal/TaxAmount'),
  ];
  expect(lines).toHaveLength(invoice.lines.length);
  expectSame('the total', gross.times(root.name === 'CreditNote' ? -1 : 1), invoice.total);
  expectSame('BR-CO-10', figureAt(totals, 'LineExtensionAmount'), totalAt(lines, 'LineExtensionAmount'));
  expectSame('BR-CO-13', net, figureAt(totals, 'LineExtensionAmount'));
  expectSame('BR-CO-14', vat, totalAt(subtotals, 'TaxAmount'));
  expectSame('BR-CO-15', gross, net.plus(vat));
  expectSame('BR-CO-16', figureAt(totals, 'PayableAmount'), gross.minus(figureAt(totals, 'PrepaidAmount')));
  expect(textAt(root, 'DueDate', 'PaymentTerms/Note'), 'BR-CO-25').toBeDefined();
  expect(allAt(root, 'Note').length, 'R002').toBeLessThanOrEqual(1);
  expect(textAt(root, 'BuyerReference'), 'R003').toBeDefined();
  expect(textAt(root, 'AccountingCustomerParty/Party/EndpointID'), 'R010').toBeDefined();
  expect(textAt(root, 'AccountingSupplierParty/Party/EndpointID'), 'R020').toBeDefined();
  expect(
    everyElement(root).filter(({ text, children }) => !text && children.length === 0),
    'R008',
  ).toEqual([]);
  expectSoundVat(subtotals, lines);
  for (const line of lines) expectSoundLine(line, root);
}

function expectSoundVat(subtotals, lines) {
  const categoryAt = (element, path) =>
    `${textAt(element, `${path}/ID`)} ${textAt(element, `${path}/Percent`)}`;
  const byCategory = Map.groupBy(lines, (line) => categoryAt(line, 'Item/ClassifiedTaxCategory'));
  expect(subtotals).toHaveLength(byCategory.size);
  for (const subtotal of subtotals) {
    const category = categoryAt(subtotal, 'TaxCategory');
    const net = totalAt(byCategory.get(category), 'LineExtensionAmount');
    const vat = net.times(figureAt(subtotal, 'TaxCategory/Percent')).dividedBy(100);
    expect(category).toMatch(/^(S [1-9]\d*|[EZ] 0)$/);
    expectSame('BR-S-08', figureAt(subtotal, 'TaxableAmount'), net);
    expectSame('BR-CO-17', figureAt(subtotal, 'TaxAmount'), amountText(vat));
    expect(Boolean(textAt(subtotal, 'TaxCategory/TaxExemptionReason')), 'BR-E-10').toBe(category === 'E 0');
  }
}

function expectSoundLine(line, root) {
  const price = figureAt(line, 'Price/PriceAmount');
  const sign = textAt(line, 'AllowanceCharge/ChargeIndicator') === 'true' ? 1 : -1;
  const product = decimal(amountText(price.times(figureAt(line, 'InvoicedQuantity', 'CreditedQuantity'))));
  expect(price.isNegative(), 'BR-27').toBe(false);
  expectSame(
    'R120',
    figureAt(line, 'LineExtensionAmount'),
    product.plus(figureAt(line, 'AllowanceCharge/Amount').times(sign)),
  );
  const days = [
    textAt(root, 'InvoicePeriod/StartDate'),
    textAt(line, 'InvoicePeriod/StartDate'),
    textAt(line, 'InvoicePeriod/EndDate'),
    textAt(root, 'InvoicePeriod/EndDate'),
  ];
  expect(days, 'R110, BR-30, R111').toEqual(days.toSorted((one, other) => one.localeCompare(other)));
}

/** Each row multiplies out, and the rows add up to the invoice's sums. */
export function expectSoundEstonian(xml, invoice) {
  const [written] = allAt(readXml(xml), 'Invoice');
  const rows = allAt(written, 'InvoiceItem/InvoiceItemGroup/ItemEntry');
  expect(rows).toHaveLength(invoice.lines.length);
  for (const row of rows) {
    const product = figureAt(row, 'ItemDetailInfo/ItemAmount').times(
      figureAt(row, 'ItemDetailInfo/ItemPrice'),
    );
    expectSame('ItemSum', figureAt(row, 'ItemSum'), amountText(product));
    expectSame(
      'SumBeforeVAT',
      figureAt(row, 'VAT/SumBeforeVAT'),
      figureAt(row, 'ItemSum').plus(figureAt(row, 'Addition/AddSum')),
    );
  }
  for (const [ofRow, ofAll, right] of [
    ['VAT/SumBeforeVAT', 'InvoiceSum', invoice.net],
    ['VAT/VATSum', 'TotalVATSum', invoice.vat],
    ['ItemTotal', 'TotalSum', invoice.total],
  ]) {
    expectSame(ofRow, totalAt(rows, ofRow), right);
    expectSame(ofAll, figureAt(written, `InvoiceSumGroup/${ofAll}`), right);
  }
}
