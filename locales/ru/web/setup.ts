export default {
  'setup.fileHasErrors':
    '{name}: {count, plural, one {# ошибка} few {# ошибки} many {# ошибок} other {# ошибки}}',
  'setup.fileHasNoErrors': '{name}: ошибок нет',
  'setup.firstCountAreListed': 'Показаны первые {count, number}.',
  'setup.moveIn': 'Перенести {rows, plural, one {# строку} few {# строки} many {# строк} other {# строки}}',
  'setup.warningCount':
    '{count, plural, one {# предупреждение} few {# предупреждения} many {# предупреждений} other {# предупреждения}}',
};
