export default {
  'contract.unknown': 'there is no contract {id}',
  'customer.unknown': 'there is no customer {id}',
  'invoice.unknown': 'there is no invoice {number}',
  'outage.unknown': 'there is no outage {id}',
  'point.unknown': 'there is no metering point {eic}',
  'seller.unknown': 'there is no seller {eic}',
  'tenant.unknown': 'there is no network operator {id}',
} as const;
