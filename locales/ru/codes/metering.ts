export default {
  'gas.calorificValueOutOfRange':
    'введите высшую теплоту сгорания стандартного м³ в кВт·ч, а не в МДж, от {least} до {most}',
  'gas.certificateNotPdf': 'выберите файл PDF',
  'gas.noCertificate': 'сертификата качества газа за {month, date, month} нет',
  'gas.noQuality': 'данных о качестве газа за {month, date, month} нет',
  'gas.notInTerms': 'в действующем наборе условий нет условий для газа',
  'gas.overpressureNeeded':
    'у газового счётчика нет полного корректора: укажите избыточное давление в точке учёта',
  'gas.priceOutOfRange': 'введите цену в центах за кВт·ч, а не в евро за МВт·ч, от {least} до {most}',
  'gas.qualityNeeded': 'качество газа за {month, date, month} не указано: введите его',
  'gas.temperatureOutOfRange': 'введите температуру в кельвинах (°C + 273,15), от {least} до {most}',
  'meter.absent': 'в точке учёта {eic} нет счётчика: проверьте точку учёта или сначала укажите её счётчик',
  'meterFault.checkAfterLastDay': 'не может быть позже последнего дня неисправности',
  'meterFault.comparisonComesFirst':
    'п. {clause} типовых условий допускает расчёт по главному предохранителю, только если сравнивать не с чем: выберите «По сходным дням»',
  'meterFault.dayNotMetered':
    'по погрешности можно исправить только измеренное, а за {day, date} измерений нет: выберите другой способ расчёта или другие дни',
  'meterFault.endsBetweenReadings': 'выберите день, на который есть показание, например {day, date}',
  'meterFault.fuseNotInTerms':
    'п. {clause} типовых условий не предусматривает расчёта по главному предохранителю: выберите другой способ',
  'meterFault.invalidErrorPercent': 'введите процент больше -100 и меньше 1000, например -12,5',
  'meterFault.invalidUtilisation': 'введите долю от 0 до 1, например 0,3',
  'meterFault.lastReadingNeeded': 'сначала введите показание на этот день, даже если оно не изменилось',
  'meterFault.likeDaysNotMetered':
    'среди них нет ни одного полностью измеренного дня этого клиента: выберите другие дни',
  'meterFault.likeDaysOutOfRange':
    'выберите от 1 до {most, number} дней так, чтобы первый день был не позже последнего',
  'meterFault.noFuse':
    'у точки учёта {eic} не указан главный предохранитель: укажите его или выберите другой способ расчёта',
  'meterFault.nothingToCompare':
    'у клиента нет прежних дней для сравнения: выберите {byFuse, select, true {«По главному предохранителю» или } other {}}«По контрольному счётчику»',
  'meterFault.overlaps':
    'дни пересекаются с неисправностью с {firstDay, date} по {lastDay, date}: выберите другие дни или отзовите ту запись',
  'meterFault.recordedOtherwise':
    'эта неисправность уже отмечена с другими данными: отзовите запись и внесите новую',
  'meterFault.startsBetweenReadings': 'выберите день, следующий за днём показания, например {day, date}',
  'meterFault.startsTooEarly':
    'выберите {earliest, date} или более поздний день, так как {why, select, reach {перерасчёт возможен не больше чем за {months, number} мес.} contractBegan {тогда начался договор} contractEnded {накануне закончился договор} checked {тогда счётчик проверяли} other {накануне счётчик заменили}}',
  'meterFault.tooMany': 'для точки учёта можно отметить не больше {most, number} неисправностей',
  'meterFault.unknown': 'в точке учёта {eic} такой неисправности счётчика нет',
  'meterFault.useTooLarge':
    'потребление превысило бы 100\u00a0000 кВт·ч или м³ за четверть часа: проверьте числа',
  'reading.alreadySent':
    'показание на {day, date} уже есть: чтобы исправить его, обратитесь в сетевое предприятие',
  'reading.countTooLarge':
    'с {firstDay, date} по {lastDay, date} счётчик насчитал бы больше миллиона в день: проверьте цифры',
  'reading.differentRegisters':
    'из показаний на {fromDay, date} и {toDay, date} одно общее, а другое дневное и ночное: введите их одинаково или отметьте между ними замену счётчика',
  'reading.gasHasOneRegister': 'у газового счётчика одно показание: введите только общее',
  'reading.goesBackwards':
    'показание уменьшилось бы: на {fromDay, date} оно {before, number}, а на {toDay, date} только {after, number}. Проверьте его или отметьте замену либо обнуление счётчика',
  'reading.incomplete': 'введите либо общее показание, либо и дневное, и ночное',
  'reading.notTakenToday':
    'сегодня передать показание этого счётчика нельзя: при необходимости обратитесь в сетевое предприятие',
  'reading.tooMany': 'у точки учёта может быть не больше {most, number} показаний: удалите ненужные',
  'reading.underMeterFault':
    'по показанию на {day, date} рассчитана неисправность счётчика: сначала отзовите запись о ней',
  'usage.intervalsPeriodOutOfRange':
    'не может быть раньше первого дня, а дней может быть не больше {byQuarter, number} по четвертям часа, {byHour, number} по часам и {byDay, number} по дням',
  'usage.noDataNorProfile':
    'у точки учёта {eic} нет данных учёта за {month, date, month}, а в наборе условий нет типового графика для расчёта: загрузите данные за этот месяц',
  'usage.noProfileKinds':
    'в наборе условий нет видов типового графика для {commodity, select, gas {газа} other {электроэнергии}}: оставьте поле пустым',
  'usage.noReadingNorProfile':
    'у точки учёта {eic} нет показания за {month, date, month}, а в наборе условий нет типового графика для расчёта: введите показание',
  'usage.periodOutOfRange':
    'не может быть раньше первого дня или позже него больше чем на {years, number} г.',
  'usage.unmeteredWithoutCapacity':
    'в точке учёта {eic} нет счётчика: укажите её договорную мощность либо главный предохранитель и часы использования в сутки',
};
