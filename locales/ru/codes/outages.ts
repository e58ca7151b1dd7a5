export default {
  'alert.customerObjectsToOutage':
    'Клиент в точке учёта {eic} не согласен со временем планового перебоя {outageId}.',
  'alert.feederSilent':
    'Счётчики фидера {feeder} молчали с {from, time} до {to, time}, но перебой не записан.',
  'alert.outageLacksConsent':
    'Плановый перебой {outageId} пока проводить нельзя: он не согласован в {lacking, plural, one {# точке} few {# точках} many {# точках} other {# точки}} учёта. Измените время или запросите согласие снова.',
  'alert.outageNearsLimit':
    'Перебой {outageId} достигнет {band, select, 1 {допустимой длительности} other {следующей ступени}} {at, time}. Точек учёта: {points, number}. Если к этому времени снабжение не восстановят, уменьшения сетевой платы вырастут на {addedEur, number, euros}.',
  'alert.outageStartsBeforeAnswers':
    'Плановый перебой {outageId} начинается раньше, чем истекает срок ответа клиентов. Перенесите его или получите их согласие раньше.',
  'alert.plannedOutageBreaksRules': 'Плановый перебой {id}: {warnings}.',
  'alert.pointsNearYearlyLimit':
    'В перебое {outageId} у {points, plural, one {# точки} few {# точек} many {# точек} other {# точки}} учёта годовой предел почти достигнут или превышен.',
  'alert.serviceDue': '{name} ({about}): срок — {dueOn, date}.',
  'alert.serviceOverdue': '{name} ({about}): срок {dueOn, date} пропущен.',
  'alert.useDuringOutage':
    'Данные учёта показывают потребление во время перебоя {outageId}, например: {examples}. Проверьте время перебоя и его точки учёта.',
  'outage.areaHasNoPoints':
    'у {kind, select, feeder {фидера} other {подстанции}} {name} на {day, date} нет ни одной точки учёта: проверьте название',
  'outage.areaNotInOutage':
    '{kind, select, feeder {фидер {name} не входит в этот перебой: добавьте его} other {подстанция {name} не входит в этот перебой: добавьте её}} в перебой или уберите отсюда',
  'outage.dayYetToCome': 'не может быть в будущем: сегодня {today, date}',
  'outage.endHasNoEffect':
    'окончание {endedAt, time} не действует ни для одной точки учёта, так как по этапам снабжение везде восстановлено {at, time}: исправьте окончание или время последнего этапа',
  'outage.endNotKnown': 'пока неизвестно',
  'outage.noElectricityPoint': 'точки учёта электроэнергии {eic} нет',
  'outage.noPlaces': 'выберите хотя бы одну точку учёта, фидер или подстанцию',
  'outage.notAfterStart': 'укажите время позже начала перебоя ({startedAt, time})',
  'outage.onlyForCause':
    'указывается только для {cause, select, planned {планового перебоя} other {перебоя из-за непреодолимой силы}}: оставьте поле пустым или измените причину',
  'outage.pointNotInOutage':
    'точка учёта {eic} не входит в этот перебой: добавьте её в перебой или уберите отсюда',
  'outage.restorationHasNoPlaces':
    'выберите точки учёта, фидеры или подстанции, где снабжение восстановилось',
  'outage.restoredAfterEnd':
    'снабжение не могло восстановиться {at, time}, так как весь перебой закончился {endedAt, time}: исправьте одно из этих значений',
  'outage.sentAsWithdrawn':
    'перебой нельзя сохранить как отменённый: чтобы записать его снова, сохраните без этой отметки, или отмените его на странице перебоя',
  'outage.stageHasNoEffect':
    'этап {at, time} не действует ни для одной точки учёта, так как по более раннему этапу снабжение там уже восстановлено: исправьте или удалите один из них',
  'outage.timeYetToCome': 'не может быть в будущем: сейчас {now, time}',
  'outage.tooManyPoints':
    'в одном перебое может быть не более {most, number} точек учёта: запишите его как несколько перебоев',
  'outage.withdrawn': 'перебой {id} отменён',
  'outageConsent.noLongerNeeded': 'по перебою {outageId} этот ответ больше не нужен',
  'outageConsent.notAsked': 'в точке учёта {eic} согласие на перебой {outageId} не запрашивалось',
  'outageConsent.nothingToAgree':
    'перебой {outageId} не нужно согласовывать: согласие запрашивается только на предстоящий плановый перебой, о котором не сообщили иным способом',
  'outageConsent.reasonRequired': 'напишите, почему это время не подходит',
  'outageLog.anotherUnderWay':
    'предыдущий журнал ещё сохраняется: загрузите этот, когда сохранение закончится',
  'outageLog.backSoonerByAnotherRow':
    'по другой строке снабжение в точке учёта {eic} восстановилось раньше, {endedAt, time}: исправьте одну из строк',
  'outageLog.columnMissing':
    'добавьте столбец с заголовком {column, select, cause {«Причина»} start {«Начало»} end {«Конец»} other {«Точки учёта», «Фидер» или «Подстанция»}}',
  'outageLog.correctionKept':
    'перебой {id} исправлен вручную, и прежние данные из журнала не заменяют исправление',
  'outageLog.endAgainstDuration':
    'окончание не сходится с длительностью {duration} и указано без даты: исправьте его или напишите перед ним дату',
  'outageLog.endHasNoTime': 'у окончания есть дата, но нет времени: добавьте время',
  'outageLog.endJustBeforeStart':
    'окончание немного раньше начала и указано без даты: исправьте его или напишите перед ним дату',
  'outageLog.endNotAfterStart':
    'окончание ({endedAt, time}) не позже начала ({startedAt, time}): исправьте одно из них',
  'outageLog.endTakenAsNextDay':
    'строка {line}: у окончания нет даты, поэтому оно отнесено к следующему дню, {day, date}',
  'outageLog.headingRepeated': 'заголовки {one} и {other} означают одно и то же: переименуйте один из них',
  'outageLog.idIsSpreadsheetError':
    'вместо номера перебоя стоит ошибка электронной таблицы {cell}: исправьте её или оставьте ячейку пустой',
  'outageLog.idTaken':
    'перебой {id} уже записан с началом {day, date}: если это другой перебой, дайте ему свободный номер, например добавьте впереди «{prefix}»',
  'outageLog.idUnfit': 'в номере перебоя должно быть от 1 до 64 латинских букв или цифр',
  'outageLog.limitNotWholeHours': 'согласованный предел {cell} нужно указать целым числом часов',
  'outageLog.noCause': 'укажите причину перебоя',
  'outageLog.noHeadings':
    'ни в одной строке нет заголовков журнала: добавьте их, например: Причина, Начало, Конец, Фидер',
  'outageLog.noPlaces': 'укажите точку учёта, фидер или подстанцию',
  'outageLog.noRows': 'в журнале нет ни одной строки под заголовками',
  'outageLog.noStart': 'укажите начало перебоя',
  'outageLog.notADate': '{cell} — не дата: запишите её в виде 11.08.2025',
  'outageLog.notADateAndTime': '{cell} — не дата со временем: запишите в виде 11.08.2025 18:00',
  'outageLog.notAFeeder': '{cell} не подходит как название фидера: нужна одна строка не длиннее 100 знаков',
  'outageLog.notASubstation':
    '{cell} не подходит как название подстанции: нужна одна строка не длиннее 100 знаков',
  'outageLog.notAnEic': '{cell} — неверный EIC: проверьте его 16 знаков',
  'outageLog.outageTooLarge':
    'в этом перебое более {most, number} {field, select, feeders {фидеров} substations {подстанций} other {разных окончаний}}: разделите его на несколько',
  'outageLog.recordedAlready':
    'перебой {id}, похоже, уже записан как {sameAs} с другими данными и повторно не записывается',
  'outageLog.recordedEndTooEarly':
    'окончание перебоя уже записано как {endedAt, time}, а для этой строки это слишком рано: укажите окончание во всех строках этого перебоя',
  'outageLog.replacedTwice':
    'запись {sameAs} уже заменяет другой перебой из этого журнала: запишите этот отдельно',
  'outageLog.rowsDisagree':
    '{field, select, cause {причина} startedAt {начало} eventEndedAt {окончание события} agreedLimitHours {согласованный предел} other {дата уведомления}} отличается от другой строки того же перебоя (строка {line}): укажите одинаковые значения или дайте строкам разные номера',
  'outageLog.timeCameTwice':
    'время {cell} наступало дважды из-за перевода часов назад: добавьте +03:00 для первого раза или +02:00 для второго',
  'outageLog.tooManyCells': 'ячеек больше, чем заголовков: возьмите перечень в кавычки',
  'outageLog.tooManyNames':
    'в журнале можно указать всего не более {most, number} точек учёта, фидеров и подстанций: загрузите его по частям',
  'outageLog.tooManyOutages':
    'в журнале может быть не более {most, number} перебоев: загрузите его по частям',
  'outageLog.tooManyPoints':
    'в новых и изменённых перебоях журнала может быть не более {most, number} точек учёта: загрузите журнал по частям',
  'outageLog.twinHasFewerPoints':
    'перебой {id}, похоже, уже записан как {sameAs}, но с меньшим числом точек учёта: решите, оставить ту запись, заменить её или записать этот перебой отдельно',
  'outageLog.twoEnds':
    'одно окончание указано в ячейке начала, а другое — в своём столбце: оставьте только одно',
  'outageLog.unknown': 'журнала {id} нет',
  'outageLog.unknownCause':
    'причина {cell} неизвестна: напишите «авария», «плановое», «vääramatu jõud» (непреодолимая сила), «automaatika» (автоматика), «kliendi soov» (желание клиента), «võlg» (долг) или «lepingurikkumine» (нарушение договора)',
  'plannedOutage.inHeatingSeason': 'типовые условия не разрешают его в отопительный период (п. {clause})',
  'plannedOutage.noticeLate':
    'о нём нужно было сообщить не позднее {dueBy, date}, а сообщили {givenOn, date}',
  'plannedOutage.noticeMissing':
    'о нём нужно было сообщить не позднее {dueBy, date}, но уведомление не записано',
  'plannedOutage.noticeUnsent':
    'о нём нужно было сообщить не позднее {dueBy, date}, но часть писем не отправлена',
  'plannedOutage.tooLong':
    'по типовым условиям он может длиться не более {maxHours, plural, one {# часа} few {# часов} many {# часов} other {# часа}} (п. {clause})',
  'reduction.perKwOfPeak': '{eur, number, euros} за каждый кВт наибольшей часовой мощности месяца',
  'reduction.replacesEarlier':
    '{breach} Это уведомление заменяет прежнее, в котором уменьшение составляло {sum}. Суммы не складываются: если прежняя уже была в счёте, в следующем счёте будет учтена разница.',
  'serviceRequest.cutForNonPayment': 'Отключение за долг по запросу продавца',
  'serviceRequest.doneBeforeReceived': 'не может быть раньше дня получения обращения ({receivedOn, date})',
  'serviceRequest.noDeadlines':
    'на {receivedOn, date} не действует ни один срок обслуживания: проверьте день получения обращения',
  'serviceRequest.noPointOrCustomer': 'выберите точку учёта или клиента',
  'serviceRequest.plannedOutageNotice': 'Уведомление о плановом перебое',
  'serviceRequest.unknown': 'обращения {id} нет',
  'voltageBreach.notCredited':
    'типовые условия не предусматривают уменьшения платы за нарушение требований к напряжению, поэтому из счёта ничего не вычитается',
  'voltageBreach.unknown': 'нарушение требований к напряжению {id} не записано',
};
