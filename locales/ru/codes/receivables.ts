export default {
  'ageing.notAnIdStart': 'введите начало номера клиента латинскими буквами и цифрами',
  'ageing.tooManyAccounts':
    'лицевых счетов для пересчёта: {count, number}, а за один раз можно не больше {most, number}: запросите отчёт по частям, первую часть до клиента {lastId}',
  'alert.refundReturned':
    'Возврат на сумму {amount, number, euros} вернулся из банка. Сумма снова на лицевом счёте клиента. Отправьте её на другой банковский счёт.',
  'alert.refundReturnedWithReason':
    'Возврат на сумму {amount, number, euros} вернулся из банка: {reason}. Сумма снова на лицевом счёте клиента. Отправьте её на другой банковский счёт.',
  'alert.sentBackReturned':
    'Сумма {amount, number, euros}, отправленная обратно плательщику, вернулась из банка. Платёж снова ждёт привязки.',
  'booking.cannotBeReplaced':
    'это уже записано с другими данными, и заменить запись нельзя: обновите страницу, чтобы её увидеть',
  'booking.customerErased': 'данные клиента {customerId} удалены {erasedOn, date}',
  'booking.unknown': 'записи {id} нет',
  'booking.wrongStatus':
    'в состоянии «{status}» это сделать нельзя: обновите страницу, чтобы увидеть изменения',
  'bookingStatus.accepted': 'принято',
  'bookingStatus.answered': 'ответ дан',
  'bookingStatus.booked': 'проведено',
  'bookingStatus.cancelled': 'отменено',
  'bookingStatus.done': 'выполнено',
  'bookingStatus.held': 'на хранении',
  'bookingStatus.matched': 'привязано',
  'bookingStatus.open': 'открыто',
  'bookingStatus.ordered': 'в платёжном поручении',
  'bookingStatus.other': 'прочее поступление',
  'bookingStatus.paid': 'выплачено',
  'bookingStatus.refused': 'отклонено',
  'bookingStatus.requested': 'ожидает',
  'bookingStatus.returned': 'возвращено',
  'bookingStatus.reversed': 'отменено',
  'bookingStatus.unmatched': 'не привязано',
  'bookingStatus.withdrawn': 'отозвано',
  'charge.alreadyBilled': 'плата уже включена в счёт: сначала аннулируйте этот счёт',
  'charge.tooManyWaiting': 'число плат клиента, ожидающих счёта, не может превышать {most}',
  'journal.dayOutsideMonth': 'выберите день, месяц которого — {month, date, month}',
  'journal.noAccountCodes':
    'в действующем наборе условий нет плана счетов: попросите администратора добавить его',
  'journal.tooManyRows':
    'число строк журнала не может превышать {most, number}: запросите его с итогами по дням или за один день',
  'ledger.tooManyEntries': 'проводок слишком много для одного раза: выберите период покороче',
  'payment.cannotBeSentBack':
    'вернуть можно только платёж из банковской выписки, который точно не является копией',
  'payment.cursorOfOtherMonth': 'эта страница относится к другому месяцу: откройте список с начала',
  'payment.matchedInTwoWays':
    'выберите что-то одно: плательщика, разделение между несколькими или прочее поступление',
  'payment.needsOnePayer': 'выберите либо клиента, либо продавца',
  'payment.notPayersInvoice': 'у этого плательщика нет счёта {invoiceNumber}: проверьте номер',
  'payment.onlyBankReverses':
    'поступление из выписки может отменить только банк; если оно привязано неверно, привяжите его заново',
  'payment.replacedByParts': 'Проведено заново по частям',
  'payment.sentBack':
    'по этому платежу оформлен возврат плательщику. Если он ещё не ушёл из банка, сначала отмените его',
  'payment.sharesDoNotAddUp':
    'сумма частей — {total, number, euros}, а поступило {amount, number, euros}: исправьте части',
  'payment.statementLacksIt': 'в выписке этого нет, поэтому введите сами',
  'refund.alreadySentAgain': 'возврат уже отправлен повторно',
  'refund.debtWrittenOff': 'у клиента {customerId} есть списанный долг: сначала отмените списание',
  'refund.moreThanPrepaid': 'предоплата составляет {prepaid, number, euros}, вернуть больше нельзя',
  'refund.noPrepayment': 'у клиента {customerId} нет предоплаты: сальдо составляет {balance, number, euros}',
  'refund.notReturned': 'выберите возврат этого клиента, который вернулся из банка',
  'refund.resendingStands': 'возврат отправлен повторно: сначала отмените новый возврат',
  'refund.returnNotFromStatement': 'выберите деньги, поступившие по банковской выписке',
  'refund.returnTooEarly':
    'эти деньги поступили раньше, чем был запрошен возврат: выберите другое поступление',
  'refund.returnTooLarge': 'это поступление больше возврата ({amount, number, euros}): выберите другое',
  'refundOrder.noCompany':
    'банк платит от имени предприятия: попросите администратора указать в настройках данные предприятия',
  'refundOrder.nothingWaiting': 'ожидающих возвратов нет',
  'refundOrder.unknown': 'платёжного поручения {id} нет',
  'vatReport.monthOutOfRange': 'выберите месяц в пределах: {first, date, month} – {last, date, month}',
  'writeOff.moreThanOwed': 'долг составляет {owed, number, euros}, списать больше нельзя',
  'writeOff.nothingOwed': 'у клиента {customerId} нет долга{on, select, invoice { по этому счёту} other {}}',
};
