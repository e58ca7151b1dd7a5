export default {
  'sellers.eventNumber': '№ {sequence} · {type}',
  'sellers.milliseconds': '{count, number} мс',
  'sellers.tryCount': '{count, plural, one {# попытка} few {# попытки} many {# попыток} other {# попытки}}',
};
