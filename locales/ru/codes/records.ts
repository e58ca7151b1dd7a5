export default {
  'contract.unknown': 'договора {id} нет',
  'customer.unknown': 'клиента {id} нет',
  'invoice.unknown': 'счёта {number} нет',
  'outage.unknown': 'перебоя {id} нет',
  'point.unknown': 'точки учёта {eic} нет',
  'seller.unknown': 'продавца {eic} нет',
  'tenant.unknown': 'сетевого предприятия {id} нет',
};
