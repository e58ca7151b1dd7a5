export default {
  'change.aboveKw': '> {kw} кВт',
  'change.added': '{now} (новая плата)',
  'change.apartment': 'квартира',
  'change.centsPerKvarh': '{price, number}\u00a0ц/квар·ч',
  'change.centsPerKwh': '{price, number}\u00a0ц/кВт·ч',
  'change.changed': '{now} (прежде {old})',
  'change.conditional': 'условная',
  'change.days': '{count, plural, one {# день} few {# дня} many {# дней} other {# дня}}',
  'change.ended': 'больше не взимается (прежде {old})',
  'change.euros': '{price, number, euros}',
  'change.eurosPerAmpere': '{price, number}\u00a0€/А',
  'change.eurosPerKw': '{price, number}\u00a0€/кВт',
  'change.eurosPerM3': '{price, number}\u00a0€/м³',
  'change.fuse': '{amperes} А',
  'change.gasBlock': '{from}–{to} м³ в год',
  'change.margin': 'Маржа общей услуги',
  'change.otherPlaces': 'и ещё {count}',
  'change.package': 'Пакет: {name}',
  'change.perAmpere': 'за ампер',
  'change.percents': '{person, number}% / {company, number}%',
  'change.retired': 'Пакет {old} закрывается, и ваш новый пакет — {name}. Смена бесплатна.',
  'change.rule': '{name}, пункт {clause}',
  'change.same': '{now} (без изменений)',
  'complaintOutcome.founded': 'Обращение обоснованно.',
  'complaintOutcome.foundedFor': 'Обращение обоснованно ({amount, number, euros}).',
  'complaintOutcome.newDueDay': 'Новый срок оплаты — {day, date}.',
  'complaintOutcome.unfounded': 'Обращение необоснованно.',
  'notice.alert.body': '{text}',
  'notice.alert.subject': 'требует внимания',
  'notice.breach-notice.body':
    'Причина: {ground} ({clause}). Место потребления: {address} (EIC {eic}).\n\n{details}\n\nПожалуйста, устраните нарушение не позднее {mendBy} и сообщите нам об этом. Тогда отключения не будет.\n\nВ противном случае мы можем отключить вас от сети начиная с {earliestDay}. Основание: {act}.\n\nЕсли вы с этим не согласны, сообщите нам. Жалобу можно подать в Департамент конкуренции, а физическое лицо может обратиться и в комиссию по потребительским спорам. Спор можно передать в суд.',
  'notice.breach-notice.subject': 'предупреждение об отключении от сети',
  'notice.complaint-answered.body':
    'Мы рассмотрели ваше обращение, полученное {receivedOn}.\n\n{answer}\n\n{outcome}',
  'notice.complaint-answered.subject': 'ответ на ваше обращение',
  'notice.contract-continues.body':
    'Прекращение сетевого договора для места потребления {address} (EIC {eic}) отменено. Договор продолжает действовать на прежних условиях.',
  'notice.contract-continues.subject': 'сетевой договор продолжает действовать',
  'notice.contract-ending.body':
    'Последний день сетевого договора для места потребления {address} (EIC {eic}) — {lastDay}.\n\nЕсли счётчик не считывается дистанционно, сообщите нам его показание на конец этого дня. После этого мы пришлём окончательный счёт.',
  'notice.contract-ending.subject': 'сетевой договор заканчивается {lastDay}',
  'notice.contract-inherited.body':
    'С {firstDay} сетевой договор для места потребления {address} (EIC {eic}) перешёл к вам как к наследнику.\n\nДоговор продолжает действовать на прежних условиях. Если вы хотите изменить или прекратить его, сообщите нам.',
  'notice.contract-inherited.subject': 'сетевой договор перешёл к вам',
  'notice.contract-terminated.body':
    'Мы расторгаем сетевой договор. Его последний день — {lastDay}.\n\nПричина: {ground} ({clause}). Место потребления: {address} (EIC {eic}).\n\n{details}\n\nДоговор продолжит действовать, если вы устраните нарушение не позднее {mendBy} и сообщите нам об этом.\n\nЕсли вы с этим не согласны, сообщите нам. Жалобу можно подать в Департамент конкуренции, а физическое лицо может обратиться и в комиссию по потребительским спорам. Спор можно передать в суд.',
  'notice.contract-terminated.subject': 'мы расторгаем сетевой договор',
  'notice.contract-withdrawn.body':
    'Подтверждаем, что {day} вы отступили от сетевого договора для места потребления {address} (EIC {eic}).\n\nОплатить нужно только уже полученную услугу.',
  'notice.contract-withdrawn.subject': 'вы отступили от сетевого договора',
  'notice.credit-note.body':
    'Во вложении ваш кредитный счёт за сетевую услугу за {month}.\n\n{payment}\n\n{notes}',
  'notice.credit-note.subject': 'кредитный счёт {number}, {month}',
  'notice.debt-to-collector.body':
    'У вас не оплачено в срок {debt} (счета: {invoices}). Мы передаём этот долг на взыскание ({clause}). Взыскатель: {recipient}.\n\nРасходы на взыскание могут быть истребованы с вас в пределах, допустимых законом. Пожалуйста, оплатите на банковский счёт {iban}, номер ссылки {referenceNumber}.\n\nЕсли вы не согласны с долгом, сообщите нам. Жалобу можно подать в Департамент конкуренции, а физическое лицо может обратиться и в комиссию по потребительским спорам. Спор можно передать в суд.',
  'notice.debt-to-collector.subject': 'мы передаём ваш долг на взыскание',
  'notice.debt-to-register.body':
    'У вас не оплачено в срок {debt} (счета: {invoices}). Мы передаём ваше имя, личный или регистрационный код, сумму и даты долга в регистр платёжных нарушений ({clause}). Регистр ведёт {recipient}.\n\nКогда долг будет погашен, мы сообщим об этом в регистр. Пожалуйста, оплатите на банковский счёт {iban}, номер ссылки {referenceNumber}.\n\nЕсли данные неверны, сообщите нам.',
  'notice.debt-to-register.subject': 'мы публикуем ваш долг в регистре платёжных нарушений',
  'notice.deposit.body':
    'Просим внести залог {amount} не позднее {dueOn}. Основание: {ground} ({clause}).\n\nПожалуйста, оплатите на банковский счёт {iban}, номер ссылки {referenceNumber}.',
  'notice.deposit.subject': 'требование внести залог',
  'notice.disconnection-notice.body':
    'Причина: у вас не оплачено в срок {debt} (счета: {invoices}).\n\nСрок: если долг не будет погашен, мы можем отключить от сети место потребления {address} (EIC {eic}) начиная с {earliestDay}. Основание: {act}.\n\nОтключения не будет, если вы погасите долг до этого дня. Пожалуйста, оплатите на банковский счёт {iban}, номер ссылки {referenceNumber}.\n\nВаши права: {rights}\n\nДругие возможности: попросите у нас график платежей или переход на предоплату. Помощь можно получить также в местном самоуправлении и у долгового консультанта.\n\nЕсли вы не согласны с долгом, сообщите нам. Жалобу можно подать в Департамент конкуренции, а физическое лицо может обратиться и в комиссию по потребительским спорам. Спор можно передать в суд.',
  'notice.disconnection-notice.subject': 'предупреждение об отключении от сети',
  'notice.instalment-plan.body':
    'Мы договорились, что вы погасите долг {debt} по частям:\n\n{schedule}\n\nПожалуйста, оплатите на банковский счёт {iban}, номер ссылки {referenceNumber}.\n\nНовые счета нужно оплачивать в указанный в них срок.',
  'notice.instalment-plan.subject': 'ваш график платежей',
  'notice.invoice.body': 'Во вложении ваш счёт за сетевую услугу за {month}.\n\n{payment}\n\n{notes}',
  'notice.invoice.subject': 'счёт {number}, {month}',
  'notice.outage-consent-last.body':
    'В месте потребления {address} (EIC {eic}) запланирован перебой, о котором вы получите и отдельное уведомление. Его время нужно согласовать с вами, и оно может измениться в зависимости от вашего ответа.\n\nНачало: {from}\nКонец: {to}\n\nПожалуйста, не позднее {answerBy} сообщите в самообслуживании или письменно, подходит ли вам это время. Если не подходит, укажите причину ({clause}).\n\nМы спрашиваем в последний раз. Если договориться не удастся, мы можем выбрать время перебоя сами.',
  'notice.outage-consent-last.subject': 'просим согласовать перебой {from}',
  'notice.outage-consent.body':
    'В месте потребления {address} (EIC {eic}) запланирован перебой, о котором вы получите и отдельное уведомление. Его время нужно согласовать с вами, и оно может измениться в зависимости от вашего ответа.\n\nНачало: {from}\nКонец: {to}\n\nПожалуйста, не позднее {answerBy} сообщите в самообслуживании или письменно, подходит ли вам это время. Если не подходит, укажите причину ({clause}).\n\nЕсли вы не согласитесь или не ответите, мы спросим ещё раз.',
  'notice.outage-consent.subject': 'просим согласовать перебой {from}',
  'notice.package-changed.body':
    'По вашей просьбе в месте потребления {address} (EIC {eic}) с {firstDay} действует сетевой пакет {package}.\n\nПлата за смену пакета: {fee}.',
  'notice.package-changed.subject': 'новый сетевой пакет с {firstDay}',
  'notice.package-forced.body':
    'Нынешний сетевой пакет больше не подходит для места потребления {address} (EIC {eic}). С {firstDay} действует пакет {package}.\n\nЭта смена бесплатна. Если вы предпочитаете другой пакет, сообщите нам.',
  'notice.package-forced.subject': 'ваш сетевой пакет меняется с {firstDay}',
  'notice.planned-outage-cancelled.body':
    'Перебой в месте потребления {address} (EIC {eic}), который должен был начаться {from}, отменяется.',
  'notice.planned-outage-cancelled.subject': 'плановый перебой {from} отменяется',
  'notice.planned-outage.body':
    'Из-за работ в сети в месте потребления {address} (EIC {eic}) будет перебой.\n\nНачало: {from}\nКонец: {to}\n\nСнабжение может восстановиться и раньше. Если вы уже получали уведомление об этом перебое, действует время, указанное здесь.',
  'notice.planned-outage.subject': 'плановый перебой {from}',
  'notice.prices-called-off.body':
    'Мы сообщали вам, что с {firstDay} будет действовать новый прейскурант. Это изменение отменяется.',
  'notice.prices-called-off.subject': 'объявленное изменение цен отменяется',
  'notice.prices-changing.body':
    'С {firstDay} действует новый прейскурант сетевой услуги. Цены указаны без налога с оборота.\n\n{details}\n\nЕсли вы не согласны с изменением, вы вправе расторгнуть договор. Для этого свяжитесь с нами.',
  'notice.prices-changing.subject': 'новый прейскурант с {firstDay}',
  'notice.read-by-hand.body':
    'Счётчик в месте потребления {address} (EIC {eic}) мы всё же не будем считывать дистанционно. Пожалуйста, сообщайте его показание в конце каждого месяца.',
  'notice.read-by-hand.subject': 'просим снова сообщать показания счётчика',
  'notice.reading-due.body':
    'Пожалуйста, не позднее {dueOn} сообщите показание счётчика в месте потребления {address} (EIC {eic}) на конец дня {day}.\n\nБез показания мы выставим счёт по расчётному потреблению и исправим его, когда показание поступит.',
  'notice.reading-due.subject': 'просим сообщить показание счётчика',
  'notice.reading-warning.body':
    'Показание в месте потребления {address} (EIC {eic}) поступило с опозданием или не поступило за следующие месяцы: {months}.\n\nПожалуйста, впредь сообщайте показание на конец каждого месяца в срок.\n\nЕсли показание опоздает снова, мы можем установить за ваш счёт устройство дистанционного считывания ({clause}). Устройство с установкой стоит {cost}, к этой сумме добавляется налог с оборота.',
  'notice.reading-warning.subject': 'требование сообщать показания вовремя',
  'notice.reduction-withdrawn.body':
    'Мы сообщали вам о месте потребления {address} (EIC {eic}): {breach}\n\nЭти данные исправлены, и это уменьшение ({sum}) не применяется. Если оно уже было в счёте, мы исправим это в следующем.',
  'notice.reduction-withdrawn.subject': 'данные о перебое исправлены',
  'notice.reduction.body':
    'Место потребления: {address} (EIC {eic}). {breach}\n\nПриносим извинения. Мы уменьшаем вашу сетевую плату. Сумма без налога с оборота: {sum}. Основание: {act}.\n\nУменьшение будет учтено в счёте автоматически, вам ничего не нужно делать.',
  'notice.reduction.subject': 'мы уменьшаем вашу сетевую плату',
  'notice.reminder.body':
    'По нашим данным, у вас не оплачено в срок {debt} (счета: {invoices}).\n\nПожалуйста, оплатите на банковский счёт {iban}, номер ссылки {referenceNumber}.\n\nПлата за это напоминание: {fee}. Если вы уже заплатили, не обращайте внимания на это письмо. Если платить трудно, попросите у нас график платежей.',
  'notice.reminder.subject': 'напоминание об оплате',
  'notice.remote-reading.body':
    'С {firstDay} мы считываем счётчик в месте потребления {address} (EIC {eic}) дистанционно. С этого дня сообщать показания не нужно.\n\nСетевой договор меняется с того же дня. Отдельное соглашение не требуется ({clause}).',
  'notice.remote-reading.subject': 'с {firstDay} ваш счётчик считывается дистанционно',
  'notice.termination-put-off.body':
    'Наше уведомление о расторжении было отправлено с опозданием. Поэтому последний день сетевого договора для места потребления {address} (EIC {eic}) — {lastDay}.\n\nДоговор продолжит действовать, если вы устраните нарушение не позднее {mendBy} и сообщите нам об этом.',
  'notice.termination-put-off.subject': 'окончание сетевого договора переносится',
  'notice.terms-called-off.body':
    'Мы сообщали вам, что с {firstDay} изменятся типовые условия. Это изменение отменяется.',
  'notice.terms-called-off.subject': 'объявленное изменение условий отменяется',
  'notice.terms-changing.body':
    'С {firstDay} меняются типовые условия сетевого договора.\n\n{details}\n\nЕсли вы не согласны с изменением, вы вправе расторгнуть договор. Для этого свяжитесь с нами.',
  'notice.terms-changing.subject': 'новые типовые условия с {firstDay}',
  'notice.visit.body':
    'Мы придём {day} в место потребления {address} (EIC {eic}).\n\n{purpose}\n\nПожалуйста, обеспечьте нам доступ не позднее {accessBy} ({clause}). Если время не подходит, сообщите нам.',
  'notice.visit.subject': 'мы придём к вам {day}',
  'notice.webhook-paused.body':
    'Ваш вебхук по адресу {host} не принимает события, и мы приостановили отправку. Последняя ошибка: {error}.\n\nСобытия сохранены. Когда ошибка будет устранена, сохраните адрес заново (PUT {path}), и мы отправим ожидающие события.',
  'notice.webhook-paused.subject': 'ваш вебхук приостановлен',
  'termsRule.access': 'Доступ к счётчику',
  'termsRule.apartments': 'Ежемесячная плата для квартир',
  'termsRule.billing': 'Выставление счёта',
  'termsRule.breaches': 'Нарушение договора',
  'termsRule.capacityYear': 'Плата за мощность',
  'termsRule.charges': 'Разовая плата',
  'termsRule.collectors': 'Взыскание долга',
  'termsRule.conditionalFee': 'Условная ежемесячная плата',
  'termsRule.corrections': 'Исправление счетов',
  'termsRule.defaultRegister': 'Регистр платёжных нарушений',
  'termsRule.deposits': 'Залог',
  'termsRule.disputes': 'Оспаривание счёта',
  'termsRule.estimates': 'Расчётное потребление',
  'termsRule.exportSurcharge': 'Доплата за отдачу в сеть',
  'termsRule.generalService': 'Общая услуга',
  'termsRule.lateInterest': 'Пени в день, частное лицо / предприятие',
  'termsRule.lateReadings': 'Опоздавшие показания',
  'termsRule.meterFaults': 'Неисправность счётчика',
  'termsRule.minimumInvoice': 'Наименьший счёт',
  'termsRule.monthlyFee': 'Ежемесячная плата',
  'termsRule.other': 'Положение типовых условий',
  'termsRule.packageChange': 'Плата за смену пакета',
  'termsRule.partMonth': 'Плата за неполный месяц',
  'termsRule.payment': 'Срок оплаты',
  'termsRule.paymentOrder': 'Очерёдность зачёта платежей',
  'termsRule.readings': 'Передача показаний',
  'termsRule.refunds': 'Возврат предоплаты',
  'termsRule.reminders': 'Напоминания',
  'termsRule.renewal': 'Продление договора',
  'termsRule.termination': 'Срок уведомления о расторжении',
  'termsRule.unlawfulUse': 'Незаконное пользование',
};
