export default {
  'month.aboutPercentPaid': 'Оплачено ≈ {percent, number}%',
  'month.countFailed': 'Не отправлено: {count}',
  'month.countToLookAt': 'Проверить: {count}',
  'month.countToPrint': 'Напечатать: {count}',
  'month.dataIsBilled': 'Расчёт сделан',
  'month.draftCount':
    '{count, plural, one {# черновик} few {# черновика} many {# черновиков} other {# черновика}}',
  'month.draftsAndUnusual':
    '{count, plural, one {# черновик} few {# черновика} many {# черновиков} other {# черновика}}, {unusual, plural, one {# необычный} few {# необычных} many {# необычных} other {# необычных}}',
  'month.draftsInAll':
    '{count, plural, one {# черновик} few {# черновика} many {# черновиков} other {# черновика}}, всего {total, number, euros}.',
  'month.draftsSoFar':
    '{count, plural, one {Готов # черновик} few {Готово # черновика} many {Готово # черновиков} other {Готово # черновика}}.',
  'month.estimated': 'По расчётным данным',
  'month.gasQualityOf': 'Качество газа за {month, date, month}',
  'month.generalServicePriceOf': 'Цена общей услуги за {month, date, month}',
  'month.invoiceCount': '{count, plural, one {# счёт} few {# счёта} many {# счетов} other {# счёта}}',
  'month.invoicesAndParked':
    '{count, plural, one {# счёт} few {# счёта} many {# счетов} other {# счёта}}, отложено: {parked, number}',
  'month.invoicesIssued':
    '{count, plural, one {Выставлен # счёт} few {Выставлено # счёта} many {Выставлено # счетов} other {Выставлено # счёта}}.',
  'month.invoicesSoFar':
    '{count, plural, one {Готов # счёт} few {Готово # счёта} many {Готово # счетов} other {Готово # счёта}}.',
  'month.invoicesWithoutCreditNotes':
    '{count, plural, one {# счёт} few {# счёта} many {# счетов} other {# счёта}}, без кредитных и аннулированных',
  'month.issueInvoicesOf': 'Выставить счета за {month, date, month}',
  'month.overdue': '{dueOn, date}, просрочен',
  'month.pdfOfPages': 'PDF, {pages, number} стр.',
  'month.percentPaid': 'Оплачено {percent, number}%',
  'month.pricesMissingFor': 'Нет цен за {length}',
  'month.readyToIssue':
    '{count, plural, one {# черновик готов} few {# черновика готовы} many {# черновиков готовы} other {# черновика готовы}} к выставлению.',
  'month.reductionOf': 'Уменьшение {reduction, number, euros}',
  'month.workGoesOn': 'Работа продолжится, даже если вы закроете страницу.',
};
