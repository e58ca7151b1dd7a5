export default {
  'alert.customerGaveNotice':
    'Клиент {name} подал в самообслуживании заявление о расторжении сетевого договора по адресу {address}. Последний день договора — {lastDay, date}.',
  'alert.hubAgreementWaits':
    'Из Estfeed пришёл договор, который нельзя сохранить. Посмотрите причины в списке ожидающих договоров.',
  'building.mainMeterTaken': 'это уже главный счётчик дома {id}: проверьте код EIC',
  'building.representativeNeedsMainMeter':
    'укажите также EIC главного счётчика или не указывайте представителя',
  'building.tooManyPoints': 'число точек учёта в доме не может превышать {most, number}',
  'building.unknown': 'дома {id} нет',
  'contract.alreadyEnded': 'договор {id} закончился {lastDay, date}',
  'contract.firstDayNotInTerms':
    'укажите его, так как типовые условия не определяют, когда договор начинается после подписания',
  'contract.noFixedTerm': 'договор {id} бессрочный: прекратите его по заявлению или по соглашению сторон',
  'contract.numberTaken': 'номер {id} уже занят: дайте новому договору другой номер',
  'contract.overlaps':
    'в точке учёта {eic} уже действует договор {id} ({days}): сначала завершите его или измените даты',
  'contract.void': 'договор {id} прекращён до начала действия',
  'customer.erasedAlready': 'данные клиента {id} удалены с {since, date}: добавьте его под новым номером',
  'customer.needsMailAddress': 'введите адрес электронной почты или выберите другой способ доставки счетов',
  'customer.notAPerson': 'клиент {id} не является частным лицом: оставьте это поле пустым',
  'customer.referenceNumberTaken':
    'номер ссылки {number} уже принадлежит клиенту {holder}: введите другой или оставьте поле пустым, чтобы создать новый',
  'dailyLimit.contactChanges':
    'контактные данные можно менять не больше {most, plural, one {# раза} few {# раз} many {# раз} other {# раза}} в день: попробуйте снова завтра',
  'dailyLimit.contractChanges':
    'договор можно менять не больше {most, plural, one {# раза} few {# раз} many {# раз} other {# раза}} в день: попробуйте снова завтра',
  'dailyLimit.dataExports':
    'свои данные можно скачивать не больше {most, plural, one {# раза} few {# раз} many {# раз} other {# раза}} в день: попробуйте снова завтра',
  'dailyLimit.mailCodes':
    'коды можно запрашивать не больше {most, plural, one {# раза} few {# раз} many {# раз} other {# раза}} в день: попробуйте снова завтра',
  'dailyLimit.outageAnswers':
    'отвечать можно не больше {most, plural, one {# раза} few {# раз} many {# раз} other {# раза}} в день: попробуйте снова завтра',
  'dataConsent.changedSeparately': 'согласия добавляют и отзывают по одному, а не вместе с данными договора',
  'dataConsent.endsBeforeGiven': 'не может быть раньше дня, когда дано согласие',
  'dataConsent.tooMany': 'число согласий по одному договору не может превышать {most}',
  'day.passed': 'этот день уже прошёл: укажите {today, date} или более поздний день',
  'days.either': '{one} или {other}',
  'days.from': 'с {firstDay, date}',
  'days.fromTo': 'с {firstDay, date} по {lastDay, date}',
  'days.withNoEnd': 'с {firstDay, date} бессрочно',
  'delivery.needsMailAddress':
    'сначала добавьте адрес электронной почты или выберите другой способ получения счетов',
  'figure.overMost': 'введите число не больше {most, number}',
  'handover.leavesGap':
    'дни с {firstDay, date} по {lastDay, date} остаются между двумя договорами, и счёт за них никому не выставляется: если помещение не пустовало, измените день выезда в прежнем договоре',
  'handover.leavesNextNoDays':
    'укажите день не позднее {lastDay, date}, иначе у нового договора не останется дней',
  'handover.leavesOldNoDays': 'укажите день после {firstDay, date}, когда начался прежний договор',
  'handover.none': 'договор {id} не переходил к другому клиенту при переезде или по наследству',
  'handover.notAfterRunningDay': 'выберите день, накануне которого договор {id} действует',
  'handover.supplyBetween':
    'поставка продавца начинается {firstDay, date} и перешла бы к другому клиенту: сначала исправьте её первый день на странице точки учёта',
  'hubAgreement.alreadyApplied': 'он уже применён: исправьте поставку или данные продавца',
  'hubAgreement.unknown': 'договор {id} из Estfeed не поступал',
  'iban.invalid': 'неверный IBAN: проверьте код страны и все цифры',
  'list.tooLong': 'допускается не больше {most, number}',
  'mailAddress.alreadyYours': 'это уже ваш адрес: введите новый',
  'mailAddress.mainNotRemovable': 'основной адрес нельзя удалить, но его можно заменить другим',
  'mailAddress.oneInvalid': '{address} не является адресом электронной почты: исправьте или удалите его',
  'mailAddress.tooMany': 'адресов может быть не больше {most}: удалите лишние',
  'mailCode.expired': 'срок действия кодов истёк или было слишком много попыток: запросите новые коды',
  'mailCode.notSixDigits': 'введите шестизначный код из письма',
  'mailCode.wrong': 'это не тот код, который мы отправили: посмотрите последнее письмо и введите код ещё раз',
  'neededRate.priceList': 'прейскурант',
  'neededRate.stateFee': '{fee}',
  'neededRate.vat': 'налог с оборота',
  'noEffect.commonUseNotBilled':
    'в типовых условиях нет правила об общедомовом потреблении, поэтому счёт за него никому не выставляется, а договор на главном счётчике оплачивал бы и потребление квартир: заведите для общедомового потребления отдельный счётчик и договор',
  'noEffect.fuseNotShared':
    'в типовых условиях нет правила о делении предохранителя дома, поэтому каждая квартира платит по своему',
  'noEffect.hasMeter': 'поле «{field}» ни на что не влияет: в точке учёта есть счётчик',
  'noEffect.hasNoMeter':
    'поле «{field}» ни на что не влияет: без счётчика расчёт идёт по мощности и часам использования',
  'noEffect.lastDayAfterEnding':
    'последним днём остаётся {lastDay, date}, так как договор прекращён: измените день переезда или отмените прекращение',
  'noEffect.notInTerms': 'поле «{field}» ни на что не влияет: в типовых условиях нет такого правила',
  'noEffect.onlyForPerson': 'поле «{field}» ни на что не влияет: клиент не является частным лицом',
  'noEffect.otherCommodity': 'поле «{field}» ни на что не влияет: оно относится к другому виду энергии',
  'package.doesNotFit': '{reason}: выберите другой пакет или исправьте данные точки учёта',
  'package.fuseTooLarge':
    'пакет {name} рассчитан на главный предохранитель до {upTo} А, а в точке учёта {fuse} А',
  'package.fuseTooSmall':
    'пакет {name} рассчитан на главный предохранитель больше {above} А, а в точке учёта {fuse} А',
  'package.needsCapacity': 'для пакета {name} у точки учёта должна быть указана договорная мощность',
  'package.needsFuse': 'для пакета {name} у точки учёта должен быть указан главный предохранитель',
  'package.notOffered': 'пакета {package} нет в прейскуранте от {from, date}; выберите один из этих: {known}',
  'package.notPriced':
    'пакета {package} нет в прейскуранте от {from, date}: добавьте его туда или смените пакет в договоре',
  'package.wrongCommodity':
    'пакет {name} не подходит для точки учёта {commodity, select, gas {газа} other {электроэнергии}}',
  'package.wrongVoltage':
    'пакет {name} подходит только для {voltage, select, medium {среднего} other {низкого}} напряжения',
  'packageChange.afterContractEnds':
    'договор {id} заканчивается {lastDay, date}, раньше, чем начал бы действовать новый пакет',
  'packageChange.alreadyChosen': 'у вас уже выбран пакет {package}, ничего менять не нужно',
  'packageChange.alreadyOnPackage': 'по договору {id} уже действует пакет {package}: выберите другой',
  'packageChange.beforeContract': 'не может быть раньше начала договора {firstDay, date}',
  'packageChange.contractEndsFirst':
    'пакет сменить нельзя: ваш договор закончится раньше, чем начнёт действовать новый пакет',
  'packageChange.free': 'бесплатно',
  'packageChange.notOffered': 'выберите один из этих пакетов: {choices}',
  'packageChange.offerChanged':
    'теперь новый пакет начнёт действовать {firstDay, date}, а смена стоит {fee, number, euros}: если вас это устраивает, обновите страницу и подтвердите ещё раз',
  'packageChange.operatorChangePending':
    'сетевое предприятие скоро сменит ваш пакет: если вам нужен другой, свяжитесь с ним',
  'packageChange.wouldUndo':
    'это отменило бы переход на пакет {package} с {firstDay, date}: укажите более поздний день',
  'packageChange.wrongFirstDay': 'выберите первое число месяца, не раньше {earliest, date}',
  'personalCode.invalid': 'неверный личный код: проверьте все 11 цифр',
  'point.commodityFixed':
    'его нельзя изменить ни с какого-либо дня, ни в точке учёта, где есть договоры: добавьте новую точку учёта',
  'point.commodityNotCarried':
    'у вас нет типовых условий и цен на {commodity, select, gas {газ} other {электроэнергию}}: проверьте вид энергии',
  'point.needsFuse':
    'укажите главный предохранитель: на низком напряжении от него зависят плата и её уменьшение',
  'point.outsideOwnDays':
    'выберите дни в пределах срока {held, select, supply {вашей поставки} other {вашего договора}}: {periods}',
  'postcode.notEstonian':
    '{postcode} не является эстонским индексом: в нём пять цифр, и он не начинается с нуля',
  'postcode.onlyIfAbroad':
    '{postcode} не является эстонским индексом: оставьте его, только если адрес за границей',
  'postcode.writtenOtherwise': 'индекс {postcode} в Эстонии пишется как {digits}',
  'priceList.noneForDay': 'на {day, date} нет прейскуранта: добавьте прейскурант, действующий в этот день',
  'record.alreadyExists':
    '{id} уже есть в системе: введите другое значение или используйте существующую запись',
  'referenceNumber.invalid':
    'неверный номер ссылки: проверьте цифры (их от 2 до 20, последняя — контрольная)',
  'registryCode.invalid': 'неверный регистрационный код: проверьте все 8 цифр',
  'search.tooManyWords': 'сократите запрос: число слов не может превышать {most}',
  'seller.noOwnGasSale': 'ваши типовые условия не предусматривают продажу газа самим сетевым предприятием',
  'seller.operatorHasNoJointInvoice':
    'с собственным предприятием единого счёта не бывает, так как клиенты платят вам напрямую: снимите эту отметку',
  'stateFee.rateUnknown': 'ставка «{fee}» на {day, date} неизвестна: добавьте её в набор условий',
  'succession.deathNotRecorded': 'сначала укажите в договоре {id} день смерти клиента',
  'succession.notInTerms':
    'в типовых условиях нет срока для поиска наследника: прекратите договор на другом основании',
  'succession.tooSoonToEnd': 'при отсутствии наследника договор можно прекратить начиная с {from, date}',
  'supply.alreadyBegun': 'поставка началась {firstDay, date}, поэтому её можно только завершить',
  'supply.alreadyEnding':
    'поставка уже заканчивается {lastDay, date}, и её окончание можно перенести только на более ранний день',
  'supply.customerHasNoContract':
    'у этого клиента на {day, date} нет сетевого договора в точке учёта {eic}: проверьте код, точку учёта и день',
  'supply.endsBeforeStart': 'не может быть раньше начала поставки {firstDay, date}',
  'supply.firstDayTaken': 'в этот день уже начинается другая поставка: выберите другой день',
  'supply.noticeByLaw':
    'нужно уведомить за {days, plural, one {# день} few {# дня} many {# дней} other {# дня}} ({act})',
  'supply.noticeByTerms':
    'по п. {clause} типовых условий нужно уведомить за {days, plural, one {# день} few {# дня} many {# дней} other {# дня}}{start, select, month { и начать с первого числа месяца} other {}}',
  'supply.noticeTooShort': '{rule}: самый ранний допустимый день — {allowed, date}',
  'supply.onlyStaffRecord':
    'сроки уведомления для продавцов здесь не заданы: попросите сетевое предприятие внести поставку',
  'supply.overlaps':
    'в точке учёта {eic} уже есть другая поставка ({days}): сначала завершите её или измените даты',
  'supply.overlapsOwn': 'у вас уже есть поставка в этой точке учёта в эти дни: измените даты',
  'supply.rivalStartsSameDay':
    'в тот же день уже начинается поставка продавца {sellerEic}: сначала исправьте или удалите её',
  'supply.runsIntoNext':
    'укажите день раньше {firstDay, date}: тогда в точке учёта начинается другая поставка',
  'supply.unknown': 'поставки {id} нет',
  'termination.alreadyEnding': 'договор и так заканчивается {lastDay, date}, расторгать его не нужно',
  'termination.breachNeedsOperatorNotice':
    'нарушение указывается, только если договор расторгает сетевое предприятие',
  'termination.endsSoonerAnyway': 'договор {id} и так заканчивается {lastDay, date}',
  'termination.needsAgreedDay': 'укажите согласованный последний день',
  'termination.noLegalNoticePeriod':
    'укажите его, так как в вашем наборе условий нет правил отключения, по которым его можно рассчитать',
  'termination.noNoticePeriod':
    'в типовых условиях нет срока уведомления, поэтому сетевому предприятию и клиенту нужно договориться о последнем дне',
  'termination.noticeGoesOutToday': 'укажите сегодняшний день, так как уведомление отправляется сейчас',
  'termination.outsideAllowedDays': 'выберите день с {earliest, date} по {latest, date}',
  'termination.tooSoon':
    'выберите {allowed, date} или более поздний день, чтобы соблюсти законный срок уведомления и дать время устранить нарушение',
  'terms.ruleLacking':
    'это невозможно, так как в типовых условиях нет положения {rule, select, access {о доступе к счётчику} breaches {о нарушениях договора} collectors {об инкассо} dataConsent {о согласии на передачу данных учёта} defaultRegister {о регистре нарушений платежей} gasCertificate {о сертификате качества газа} lateReadings {об опоздании с показаниями} meterFaults {о неисправности счётчика} outageConsent {о согласовании перебоев} unlawfulUse {о незаконном использовании} other {о таком действии}}',
  'vat.rateUnknown':
    'ставка налога с оборота за {month, date, month} неизвестна: добавьте её в набор условий',
  'vatNumber.invalid':
    'неверный эстонский номер плательщика НСО: проверьте, что в нём EE и правильные 9 цифр',
  'visit.outsideContract': 'в этот день договор {id} не действует: выберите день, когда он действует',
  'withdrawal.notAllowed':
    'отступить можно только от договора, заключённого дистанционно, и только клиенту, которому это разрешают типовые условия',
  'withdrawal.tooLate':
    'последним днём для отступления от договора было {deadline, date}: оформите вместо этого расторжение',
};
