export default {
  'alert.complaintDue': 'На обращение {id} нужно ответить не позднее {by, date}.',
  'alert.connectionRequested':
    'Продавец просит {kind, select, disconnect {отключить} other {снова подключить}} точку учёта {eic}.',
  'alert.cutPointTakenOver':
    'Точка учёта {eic} {state, select, limited {ограничена} other {отключена}} с {since, date}, а с {firstDay, date} в ней действует новый договор. Восстановите подключение для нового клиента и отметьте это.',
  'alert.cutPutOff':
    'Не отключайте {eic} {plannedDay, date}: в этот день закон этого больше не разрешает. Дайте продавцу новый ответ.',
  'alert.debtNotReviewed': 'Не удалось проверить долг клиента {customerId}: {reason}',
  'alert.endOwnCut':
    '{why}: отметьте, что ваше отключение закончилось, но оставьте точку учёта {eic} отключённой по заявке продавца.',
  'alert.invoiceDisputed':
    'Клиент {who} оспорил в самообслуживании счёт {number} на сумму {amount, number, euros}.',
  'alert.invoiceDisputedWithDeadline':
    'Клиент {who} оспорил в самообслуживании счёт {number} на сумму {amount, number, euros}. Ответьте не позднее {by, date}.',
  'alert.longCut':
    'Точка учёта {eic} отключена уже {afterDaysCut, plural, one {# день} few {# дня} many {# дней} other {# дня}}. Договор можно расторгнуть, предупредив за {noticeDays, plural, one {# день} few {# дня} many {# дней} other {# дня}}.',
  'alert.reconnect': '{why}: восстановите подключение в точке учёта {eic}.',
  'alert.reconnectToLimit':
    '{why}: восстановите подключение в точке учёта {eic}. Ограничение от {since, date} остаётся в силе.',
  'alert.referredDebtEnded':
    'Долг клиента {customerId} прекратился {endedOn, date}. Сообщите об этом: {recipient}.',
  'alert.referredDebtHeldUp':
    'Долг клиента {customerId} оспорен или рассрочен. Сообщите об этом: {recipient}.',
  'alert.referredDebtOwedAgain': 'Долг клиента {customerId} снова не оплачен. Сообщите об этом: {recipient}.',
  'alert.refundDue': 'Возврат {id} нужно выплатить не позднее {by, date}.',
  'alert.requestWithdrawn':
    'Продавец отозвал заявку: не {kind, select, disconnect {отключайте} other {подключайте}} точку учёта {eic}.',
  'alert.unlawfulCut':
    'Отключение {outageId} {ground, select, debt {за долг} other {за нарушение договора}} не разрешено {day, date}: {points}{more, plural, =0 {.} one {…} few {…} many {…} other {…}}',
  'alert.workNotRecorded':
    'Работу в точке {eic} не удалось отметить выполненной {doneOn, date}, поэтому её срок снова открыт: {reason}',
  'breachNotice.alreadyCutOff': 'точка учёта уже отключена за это нарушение с {cutOn, date}',
  'breachNotice.alreadyOpen': 'предупреждение от {madeOn, date} по этому основанию ещё действует',
  'breachNotice.tooManyOpen':
    'число действующих предупреждений о нарушении у клиента не может превышать {most}: сначала отметьте устранённые нарушения',
  'complaint.sumsOnlyForDispute':
    'суммы и новый срок оплаты указываются только в ответе на оспаривание счёта: оставьте их пустыми',
  'connectionRequest.alreadyCutOff': 'точка учёта {eic} уже отключена по запросу продавца',
  'connectionRequest.alreadyOpen': 'такая заявка уже подана и ещё не закрыта',
  'connectionRequest.closed': 'заявка уже закрыта, её состояние — «{status}»',
  'connectionRequest.doneOutOfRange': 'выберите день с {receivedOn, date} по сегодняшний ({today, date})',
  'connectionRequest.notCutOff': 'точка учёта {eic} не отключена, поэтому восстанавливать нечего',
  'connectionRequest.notYourPoint': 'выберите точку учёта, в которой вы сегодня снабжаете клиента',
  'connectionRequest.noticeDayMissing':
    'укажите день, когда клиент был предупреждён: отключить за долг можно только после предупреждения',
  'connectionRequest.noticeDayOutOfRange':
    'выберите день, когда договор клиента действовал, не позднее {today, date}',
  'connectionRequest.onlyForDisconnection': 'заполняйте это только для отключения',
  'connectionRequest.onlyForReconnection': 'относится только к восстановлению подключения',
  'connectionRequest.ownCutStands':
    'сетевое предприятие само отключило клиента по договору {contractId}: сначала отметьте это восстановление',
  'connectionRequest.sellerNotSupplying':
    'на {day, date} продавец {sellerEic} не снабжает этого клиента в точке учёта {eic}: выберите другой день или отклоните заявку',
  'connectionRequest.unknown': 'заявки {id} нет',
  'connectionRequest.withdrawInDatahub': 'заявка пришла через Estfeed: отзовите её там',
  'debt.dayHasPassed': 'этот день уже прошёл: выберите сегодняшний ({today, date}) или более поздний',
  'deposit.notAllowed': 'типовые условия не разрешают требовать залог',
  'deposit.notLateEnough':
    'за 12 месяцев клиент опоздал более чем на {lateOverDays} дн. {times, plural, one {# раз} few {# раза} many {# раз} other {# раза}}, а всего на {days} дн., чего по п. {clause} недостаточно',
  'deposit.overCap': 'залоги клиента в сумме не могут превышать {cap, number, euros} (п. {clause})',
  'disconnection.alreadyCutOff': 'точка учёта уже отключена с {cutOn, date}',
  'disconnection.breachMissing': 'выберите, за какое нарушение',
  'disconnection.breachWithOtherGround': 'выбирайте нарушение, только если основание — нарушение договора',
  'disconnection.contractNotRunning': 'договор {contractId} не действует на {day, date}',
  'disconnection.dayOutOfRange': 'выберите день с {first, date} по сегодняшний',
  'disconnection.debtNoLongerOverdue':
    'долг, указанный в предупреждении, оплачен, оспорен или рассрочен, поэтому отключать нельзя',
  'disconnection.needsBreachNotice':
    'перед {measure, select, limit {ограничением} other {отключением}} по п. {clause} отправьте предупреждение об этом нарушении',
  'disconnection.needsNotice':
    'перед {measure, select, limit {ограничением} other {отключением}} за долг отправьте предупреждение об отключении',
  'disconnection.noRules':
    'в действующем наборе условий нет правил отключения: попросите администратора добавить их',
  'disconnection.notForBreach': 'по договору {contractId} нет отключения или ограничения за нарушение',
  'disconnection.nothingOverdue': 'у клиента {customerId} нет просроченного неоспоренного долга',
  'disconnection.noticeNotSent':
    'предупреждение ещё не отправлено, а дни до {measure, select, limit {ограничения} other {отключения}} считаются с отправки: распечатайте его или отправьте снова, если отправка не удалась',
  'disconnection.tooEarly':
    'закон ({act}) не разрешает {measure, select, limit {ограничение} other {отключение}} {day, date}: первый разрешённый день — {firstDay, date}',
  'disconnection.tooEarlyForBreach':
    'предупреждение не разрешает {measure, select, limit {ограничение} other {отключение}} {day, date}: первый разрешённый день — {firstDay, date}',
  'dispute.alreadyMade': 'счёт {number} уже оспорен: напишите сетевому предприятию',
  'dispute.beforeInvoice': 'не может быть раньше даты счёта ({issuedOn, date})',
  'dispute.checkCostNotAllowed':
    'стоимость проверки можно взыскать, только если оспаривание необоснованно и это разрешают типовые условия',
  'dispute.foundedPartNotAllowed':
    'указывайте её только для обоснованного оспаривания и не больше {amount, number, euros}',
  'dispute.invoiceCancelled': 'этот счёт аннулирован или сам аннулирует другой, поэтому оспорить его нельзя',
  'dispute.moreThanUndisputed': 'по этому счёту не оспорено только {undisputed, number, euros}',
  'dispute.notCustomersInvoice': 'выберите счёт этого клиента, в котором есть сумма к оплате',
  'dispute.tooManyOpen':
    'ответа уже {most, plural, one {ждёт # обращение} few {ждут # обращения} many {ждут # обращений} other {ждут # обращения}}: об остальном напишите сетевому предприятию',
  'hardship.givesNoTime': 'закон ({act}) не даёт этому клиенту отсрочки из-за трудного положения',
  'hardship.noNotice': 'по договору {contractId} нет действующего предупреждения об отключении',
  'hardship.notForDebt': 'трудное положение откладывает только отключение клиента за долг',
  'instalmentPlan.doesNotAddUp':
    'сумма платежей — {total, number, euros}, а просроченный долг — {debt, number, euros}: исправьте платежи',
  'instalmentPlan.dueInPast': 'срок {dueOn, date} уже прошёл: выберите сегодняшний или более поздний день',
  'instalmentPlan.nothingOverdue': 'у клиента {customerId} нет просроченного неоспоренного долга',
  'instalmentPlan.unknown': 'у клиента {customerId} нет графика платежей',
  'reconnection.breachMended': 'Нарушение устранено',
  'reconnection.cutForSeller':
    'отключение по договору {contractId} сделано по заявке продавца {sellerEic}, и восстановление должен запросить он',
  'reconnection.debtPaid': 'Долг оплачен',
  'reconnection.notCutOff': 'по договору {contractId} нет ни отключения, ни ограничения',
  'referral.nothingForCollector':
    'нет просроченного неоспоренного долга, который ещё не передан инкассовой фирме',
  'referral.tooLittleForRegister':
    'в регистр можно передать долг от {leastEur, number, euros}, просроченный более чем на {afterDays} дн., а такого давнего, неоспоренного и ещё не переданного долга — {old, number, euros}',
  'unlawfulCut.allowedFrom': '{eic} (разрешено с {firstDay, date})',
  'unlawfulCut.noNotice': '{eic} (нет действующего предупреждения)',
};
