export default {
  'files.booking': 'Идёт проводка: {done, number} / {entries, number}',
  'files.firstOfEntriesAreBelow': 'Ниже показаны первые записи: {count, number} из {entries, number}.',
  'files.outagesInLog':
    '{count, plural, one {# перебой} few {# перебоя} many {# перебоев} other {# перебоя}}; новых или изменённых: {changed, number}.',
  'files.paymentsReceived':
    '{payments, plural, one {# поступление} few {# поступления} many {# поступлений} other {# поступления}}, {received, number, euros}.',
  'files.pointsAndRows':
    '{points, plural, one {# точка учёта} few {# точки учёта} many {# точек учёта} other {# точки учёта}}, {rows, plural, one {# строка} few {# строки} many {# строк} other {# строки}}',
};
