export default {
  'setup.fileHasErrors':
    '{name}: {count, plural, one {# ошибка} few {# ошибки} many {# ошибок} other {# ошибки}}',
  'setup.fileHasNoErrors': '{name}: ошибок нет',
  'setup.firstCountAreListed': 'Показаны первые {count, number}.',
  'setup.moveIn': 'Перенести {rows, plural, one {# строку} few {# строки} many {# строк} other {# строки}}',
  'setup.nthRow': 'Строка\u00a0{line}',
  'setup.remotelyReadMetersFile':
    'Файл счётчиков с дистанционным считыванием за первый месяц ({month, date, month}). Если у вас есть только показания, пропустите этот шаг.',
  'setup.rowOfSheet': '{sheet}, строка\u00a0{line}',
  'setup.showMore': 'Показать ещё ({rest, number})',
  'setup.thesePricesAreIllustrative': 'Эти цены примерные: {names}',
  'setup.warningCount':
    '{count, plural, one {# предупреждение} few {# предупреждения} many {# предупреждений} other {# предупреждения}}',
};
