export default {
  'eInvoice.basis': 'Basis',
  'eInvoice.cancels': 'Cancels invoice {number}.',
  'eInvoice.credited': 'There is nothing to pay. The sum is credited to your account.',
  'eInvoice.earlierDebt': 'Earlier debt, not included in this invoice: {debt, number, euros}.',
  'eInvoice.estimated': 'Part of the use is estimated.',
  'eInvoice.joint': 'Joint invoice for the customer {name}.',
  'eInvoice.month': 'month',
  'eInvoice.piece': 'pc',
  'eInvoice.rounding': 'Rounding',
  'eInvoice.saleParts':
    'Without VAT: energy {energy, number, euros}, network fees {network, number, euros}, state fees and excise {stateFees, number, euros}',
  'eInvoice.untaxed': 'Not subject to VAT',
} as const;
