export default {
  'returnReason.accountBlocked': 'счёт заблокирован',
  'returnReason.accountClosed': 'счёт закрыт',
  'returnReason.holderDied': 'владелец счёта умер',
  'returnReason.paidTwice': 'платёж сделан дважды',
  'returnReason.paymentForbidden': 'на этот счёт нельзя платить',
  'returnReason.recalled': 'плательщик отозвал платёж',
  'returnReason.refused': 'получатель отказался',
  'returnReason.wrongAccount': 'неверный номер счёта',
  'returnReason.wrongName': 'имя не соответствует счёту',
  'statement.entryInFuture':
    'дата одной из операций, {bookedOn, date}, ещё не наступила (сегодня {today, date}): проверьте даты в файле',
  'statement.entryMayRepeat':
    'поступление {amount, number, euros} от {bookedOn, date}, возможно, уже было в другой выписке и ждёт вашего решения',
  'statement.referenceReused':
    'поступление {amount, number, euros} от {bookedOn, date} проведено как новое, хотя у другого поступления того же дня такой же банковский идентификатор: проверьте оба',
  'statement.refundDebitDiffers':
    '{bookedOn, date} из банка ушло {amount, number, euros} по возврату {refundId}, но его состояние — «{status}», а сумма — {refundAmount, number, euros}: проверьте возврат',
  'statement.returnBookedAsPayment':
    '{amount, number, euros} от {bookedOn, date} — наш вернувшийся перевод, но по прежней выписке он проведён как поступление: привяжите это поступление к возврату',
};
