export default {
  'eInvoice.basis': 'Основание',
  'eInvoice.cancels': 'Аннулирует счёт {number}.',
  'eInvoice.credited': 'Платить не нужно. Сумма остаётся на вашем лицевом счёте как предоплата.',
  'eInvoice.earlierDebt': 'Прежний долг, не включённый в этот счёт: {debt, number, euros}.',
  'eInvoice.estimated': 'Часть потребления определена расчётным путём.',
  'eInvoice.joint': 'Единый счёт, клиент {name}.',
  'eInvoice.month': 'мес.',
  'eInvoice.piece': 'шт.',
  'eInvoice.rounding': 'Округление',
  'eInvoice.saleParts':
    'Без налога с оборота: электроэнергия {energy, number, euros}, сетевая плата {network, number, euros}, государственные сборы и акциз {stateFees, number, euros}',
  'eInvoice.untaxed': 'Не облагается налогом с оборота',
};
