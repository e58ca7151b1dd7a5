export default {
  'account.alreadyBilled': 'клиенту уже выставлен счёт за {month, date, month}',
  'account.cannotBill': 'счёт пока нельзя составить: {reason}',
  'account.changedSinceDraft':
    'сумма теперь {total, number, euros} вместо показанных {before, number, euros}, поэтому проверьте её ещё раз',
  'account.correctionPastReach':
    'исправление на {amount, number, euros} за {month, date, month} старше {reachMonths} мес. и ждёт решения сотрудника',
  'account.farAboveHistory':
    '{total, number, euros} намного превышает прежние месяцы клиента, стоившие не более {most, number, euros}, поэтому проверьте показания и данные учёта',
  'account.farBelowHistory':
    '{total, number, euros} намного меньше прежних месяцев клиента, стоивших не менее {least, number, euros}, поэтому проверьте показания и данные учёта',
  'account.firstBilledLate':
    '{month, date, month} выставляется впервые, с опозданием более {reachMonths} мес.',
  'account.illustrativePrice':
    'введите настоящую цену строки «{charge}» за {month, date, month}: по условной цене счета выставляются только в тестовой среде',
  'account.largeFirstInvoice':
    '{total, number, euros} — очень большая сумма для клиента без прежних счетов, поэтому проверьте показания и данные учёта',
  'account.noCorrectionPastReach': 'за {month, date, month} нет давнего исправления, требующего решения',
  'account.tooManyPayers':
    'число плательщиков клиента в одном расчёте — {count}, а допускается не более {maxPayers}',
  'account.underMinimum':
    '{total, number, euros} меньше минимума {minimum, number, euros} и переносится в следующий счёт',
  'billingRun.alreadyIssuing':
    'счета за {month, date, month} уже выставляются, поэтому создавать черновики поздно',
  'billingRun.automaticRefused': 'автоматический расчёт не начался: {reason}',
  'billingRun.beforeFirstMonth':
    'первый рассчитанный здесь месяц — {first, date, month}, более ранние относятся к истории',
  'billingRun.draftsOutdated':
    'ничего не выставлено, так как черновики уже не те, что были показаны: составьте их заново и проверьте новую сумму',
  'billingRun.illustrativePrices':
    'по условным ценам счета выставляются только в тестовой среде, поэтому введите настоящие: {rates}',
  'billingRun.issuedImplausible':
    'выставлены счета, сильно отличающиеся от прежних счетов клиента, поэтому проверьте их: {customers, plural, one {# клиент} few {# клиента} many {# клиентов} other {# клиента}}, всего {total, number, euros}',
  'billingRun.lacksRates': 'введите недостающие ставки за этот месяц: {rates}',
  'billingRun.monthNotEnded': 'месяц ещё не закончился, сейчас {now, time}',
  'billingRun.noCompany':
    'введите в настройках данные предприятия: в счёте должны быть его название, коды и адрес',
  'billingRun.noDraft': 'у клиента {customerId} нет черновика за {month, date, month}',
  'billingRun.noGasQuality': 'введите данные о качестве газа за {month, date, month}',
  'billingRun.notATotal': 'укажите сумму так, как она была показана, в евро и центах',
  'billingRun.notIssuedYet':
    'сначала выставьте счета за {month, date, month} или дождитесь окончания расчёта',
  'billingRun.outOfOrder':
    'месяцы рассчитываются по порядку, поэтому сначала выставьте счета за {next, date, month}',
  'billingRun.pastVatDeadline':
    'счета за {month, date, month} нужно выставить не позднее {deadline, date} ({act})',
  'billingRun.previousUnfinished':
    'нельзя выполнить расчёт за {month, date, month}, пока не выставлены все счета за {previousMonth, date, month}',
  'billingRun.refused': 'нельзя выполнить расчёт за {month, date, month}: {causes}',
  'billingRun.totalOnlyForIssuing': 'можно указать только при выставлении счетов',
  'billingRun.unknown': 'расчёт за {month, date, month} не начат',
  'finding.buildingDeficit':
    'счётчики квартир насчитали на {kwh, number}\u00a0кВт·ч больше, чем этот главный счётчик',
  'finding.buildingExported':
    'в сеть отдано {kwh, number}\u00a0кВт·ч, поэтому с домом нужно согласовать условия производства (типовые условия, п. {clause})',
  'finding.buildingOverGenerationLimit':
    'нанопроизводство составляет в сумме {kw, number}\u00a0кВт при допустимых {upToKw, number}\u00a0кВт, поэтому с домом нужно согласовать условия производства (типовые условия, п. {clause})',
  'finding.claimedTwice':
    'по договору теперь начисляется {quantity, number}\u00a0{unit}, которые входят и в требование за незаконное пользование',
  'finding.emptyBuildingNeedsContract':
    'с {day, date} ни у одной квартиры нет договора, поэтому главному счётчику нужен свой договор (типовые условия, п. {clause})',
  'finding.emptyBuildingOnOwnPackage':
    'с {day, date} ни у одной квартиры нет договора, поэтому главный счётчик оплачивается по своему пакету (типовые условия, п. {clause})',
  'finding.hourSpike':
    '{kw, number}\u00a0кВт за час, начавшийся {at, time}, а в другие дни — не более {usualKw, number}\u00a0кВт',
  'finding.lateAfterWarning':
    'показание опоздало и после предупреждения от {sentOn, date}, поэтому можно установить дистанционный счётчик за счёт клиента (типовые условия, п. {clause})',
  'finding.lateReadings':
    'показания неоднократно опаздывали ({months}), и клиента можно предупредить об установке дистанционного счётчика (типовые условия, п. {clause})',
  'finding.longUnused':
    'подключением не пользовались {years, plural, one {# год} few {# года} many {# лет} other {# года}}, и сохранять его необязательно (типовые условия, п. {clause})',
  'finding.longWithoutContract':
    'договора нет после {since, date}, и сохранять подключение необязательно (типовые условия, п. {clause})',
  'finding.missingData': 'нет данных за {duration}, первый пропуск начинается {first, time}',
  'finding.missingGasDays':
    'нет данных за {count, plural, one {# газовый день} few {# газовых дня} many {# газовых дней} other {# газового дня}}, количество будет расчётным',
  'finding.missingReading': 'нет показания на {day, date}',
  'finding.monthSpike':
    '{now, number}\u00a0{unit} в день, а в прошлом месяце и год назад — не более {before, number}\u00a0{unit}',
  'finding.noHeir':
    'клиент умер {diedOn, date}, и при отсутствии наследника и собственника договор можно прекратить с {from, date}',
  'finding.nothingCounted': 'счётчик ничего не насчитал',
  'finding.overCapacity':
    'расход достиг {flow, number}\u00a0м³ в час, а согласовано {agreed, number}\u00a0м³',
  'finding.overFuse':
    'за час, начавшийся {at, time}, {direction, select, taken {из сети получено} other {в сеть отдано}} {kw, number} кВт, а предохранитель {fuseA} А допускает {fuseKw, number} кВт',
  'finding.readingDue': 'нет показания на {day, date}, срок его передачи — {dueOn, date}',
  'finding.readingLateBefore': '{missing}; в этом году оно уже опаздывало или отсутствовало: {months}',
  'finding.silentWeek': 'счётчик ничего не считал неделю или дольше, начиная с {since, time}',
  'generalService.missingExchangePrices':
    'загрузите биржевые цены за {month, date, month}: нет цены для {count, plural, one {# четверти часа} few {# четвертей часа} many {# четвертей часа} other {# четверти часа}}, первая — {first, time}',
  'generalService.monthNotEnded': '{month, date, month} ещё не закончился, сегодня {today, date}',
  'generalService.noPrice': 'нет цены общей услуги за {month, date, month}',
  'generalService.notInPriceList': 'в прейскуранте за {month, date, month} нет общей услуги',
  'generalService.notPublished': 'сначала опубликуйте цену общей услуги за {month, date, month}',
  'generalService.publishedLate': 'цену следовало опубликовать не позднее {deadline, date}',
  'invoice.alreadyCancelled': 'счёт {number} уже аннулирован',
  'invoice.erased': 'срок хранения счёта {number} истёк, и данные клиента из него удалены',
  'invoice.isCancellation': 'счёт {number} сам является аннулированием счёта {cancels}',
  'invoice.unknownLine': 'строки {index} нет',
  'invoice.writtenOffBeforeCancel': 'счёт {number} списан: сначала отмените списание',
  'invoiceList.ownOnly': 'вам доступны только ваши выставленные счета',
  'invoiceList.sellerByMonthOnly':
    'продавцу доступны выставленные счета по месяцам, но не черновики и не счета отдельного клиента',
  'invoiceList.sellerOnlyForIssued': 'можно выбрать только для выставленных счетов',
  'jointInvoices.none': 'у продавца нет единых счетов за {month, date, month}',
  'jointInvoices.unknownPart':
    'у единых счетов за {month, date, month} нет части {part}, всего частей: {count}',
  'oneOffCharge.needsAmount': 'введите сумму, так как «{charge}» взимается по фактическим затратам',
  'oneOffCharge.notCustomersPoint': 'у клиента {customerId} не было договора в точке учёта {eic}',
  'oneOffCharge.notListed': 'выберите одну из плат, указанных в условиях: {charges}',
  'oneOffCharge.overListedSum': 'укажите не более {eur, number, euros} (типовые условия, п. {clause})',
  'ownReading.implausiblyHigh': 'больше, чем позволяет потребить ваше подключение. Проверьте цифры',
  'ownReading.lowerThanBefore': 'меньше предыдущего показания. Если оно верно, сообщите сетевому предприятию',
  'ownReading.registerMissing': 'введите и это показание: оно есть на вашем счётчике',
  'pricing.fuseOverTable':
    'пакет {name} рассчитан на предохранитель до {largest} А, а не {amperes} А: выберите другой пакет или исправьте предохранитель',
  'pricing.needsCapacity':
    'договор {contract}: укажите договорную мощность точки учёта, она нужна для платы за мощность',
  'pricing.noGasSalePrice': 'введите цену продажи газа за {month, date, month}',
  'pricing.noTemporaryPrice': 'в прейскуранте от {from, date} нет цены временного подключения',
  'pricing.packageUnfit': 'договор {contract}: {reason}',
  'quote.cannotPrice': 'нельзя рассчитать {month, date, month}: {reason}',
  'quote.lacksRates': 'на это время в наборе условий отсутствует: {rates}',
  'quote.monthNotInFile':
    'в файле нет данных за {month, date, month}: он охватывает время с {firstDay, date} по {lastDay, date}',
  'quote.noEnergy': 'в файле нет энергии, полученной из сети',
  'quote.noPackageForFuse': 'в прейскуранте от {from, date} нет пакета для предохранителя {fuseA} А',
  'quote.unknownPackage': 'пакета {id} нет в прейскуранте от {from, date}, в нём есть: {packages}',
  'readingWarning.noLateMonths': 'нет',
  'readingWarning.tooFewLate':
    'п. {clause} типовых условий требует опозданий {monthsInARow} мес. подряд или более {moreThanInYear} за год, месяцы с опозданием: {late}',
  'unlawfulUse.daysAlreadyCharged':
    'за дни с {firstDay, date} по {lastDay, date} требование уже предъявлено: выберите другие дни или сначала отзовите его',
  'unlawfulUse.endsInOthersTime':
    'укажите день раньше {firstDay, date}, так как с этого дня точка учёта принадлежит другому клиенту',
  'unlawfulUse.illustrativePrice':
    'сумма основана на условной цене, а по ней можно начислять только в тестовой среде',
  'unlawfulUse.inBuildingDifference':
    'главный счётчик {main} уже учёл это потребление в разнице по дому: отметьте неисправность счётчика и укажите количество, тогда оно перейдёт на эту точку учёта',
  'unlawfulUse.needsEnergyPrice': 'введите цену, так как нет цены общей услуги за {month, date, month}',
  'unlawfulUse.needsLoad':
    'введите мощность, так как у точки учёта не указаны ни предохранитель, ни договорная мощность',
  'unlawfulUse.needsPackage':
    'выберите пакет, так как у клиента {customerId} тогда не было договора в этой точке учёта',
  'unlawfulUse.noConductorFigures':
    'выберите другой способ, так как в наборе условий нет данных для {commodity, select, gas {газовой трубы} other {провода}}',
  'unlawfulUse.nothingOwed':
    'требования не возникает: количество составляет {assessed, number} {unit}, а за эти дни уже выставлено {deducted, number} {unit}',
  'unlawfulUse.pastReach':
    'укажите {furthest, date} или более поздний день, так как требование охватывает не более {reachMonths} мес.',
  'unlawfulUse.startsInOthersTime':
    'укажите {free, date} или более поздний день, так как раньше точка учёта принадлежала другому клиенту',
  'unlawfulUse.tooMuch': 'количество превысило бы {max, number} {unit}: проверьте данные',
  'voltageBreach.endsBeforeStart': 'не может быть раньше первого месяца',
  'whatIf.tooManyRunning':
    'одновременно может идти не более {max} расчётов: дождитесь завершения одного из них',
  'whatIf.unknown': 'расчёта влияния прейскуранта {id} нет',
  'whatIf.unknownVersion': 'версии {packVersion} набора условий нет',
};
