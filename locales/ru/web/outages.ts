export default {
  'outages.afterReductionsGrowBy': 'После {when, time} уменьшение платы вырастет на {added, number, euros}.',
  'outages.area.feeder': 'Фидер {name}',
  'outages.area.substation': 'Подстанция {name}',
  'outages.ended': 'Завершён',
  'outages.forYearlyLimit': '{amount, number, euros} (годовой предел)',
  'outages.givenDueByDue': '{givenOn, date}, срок был {dueBy, date}',
  'outages.kindWithDeadline':
    '{name} ({workingDays, plural, one {# рабочий день} few {# рабочих дня} many {# рабочих дней} other {# рабочих дня}})',
  'outages.markAsDone': 'Выполнено',
  'outages.nthPoint': 'Точка учёта {number}',
  'outages.offOfPoints':
    'без питания {off, number} из {points, plural, one {# точки} few {# точек} many {# точек} other {# точек}}',
  'outages.outageWithId': 'Перебой {id}',
  'outages.placesAndMore': '{places} и ещё {rest, number}',
  'outages.pointCount':
    '{count, plural, one {# точка учёта} few {# точки учёта} many {# точек учёта} other {# точки учёта}}',
  'outages.removeMistakenStage': 'Удалить ошибочный этап {at, time}',
  'outages.theseStay': 'Без изменений: {points}',
  'outages.toldOnGiven': 'Уведомлены {givenOn, date}',
  'outages.until': 'до {day, date}',
};
