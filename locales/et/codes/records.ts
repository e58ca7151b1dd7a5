export default {
  'contract.unknown': 'lepingut {id} ei ole',
  'customer.unknown': 'klienti {id} ei ole',
  'invoice.unknown': 'arvet {number} ei ole',
  'outage.unknown': 'katkestust {id} ei ole',
  'point.unknown': 'mõõtepunkti {eic} ei ole',
  'seller.unknown': 'müüjat {eic} ei ole',
  'tenant.unknown': 'võrguettevõtjat {id} ei ole',
};
