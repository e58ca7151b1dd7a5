export default {
  'files.booking': 'Идёт проводка: {done, number} / {entries, number}',
  'files.customerSheetGoesElsewhere': 'Таблицу клиентов и договоров загружают {link}.',
  'files.firstOfEntriesAreBelow': 'Ниже показаны первые записи: {count, number} из {entries, number}.',
  'files.firstPointsAreBelow': '{size}. Ниже показаны первые {count, number}.',
  'files.forExample': 'Например: {example}',
  'files.imported': 'Сохранено: {size}.',
  'files.newOutage': 'Новый',
  'files.outagesInLog':
    '{count, plural, one {# перебой} few {# перебоя} many {# перебоев} other {# перебоя}}; новых или изменённых: {changed, number}.',
  'files.paymentsReceived':
    '{payments, plural, one {# поступление} few {# поступления} many {# поступлений} other {# поступления}}, {received, number, euros}.',
  'files.pointsAndRows':
    '{points, plural, one {# точка учёта} few {# точки учёта} many {# точек учёта} other {# точки учёта}}, {rows, plural, one {# строка} few {# строки} many {# строк} other {# строки}}',
  'files.quartersMissing': 'Не хватает: {missing, number}',
  'files.quotedLine': 'Строка {number}:',
};
