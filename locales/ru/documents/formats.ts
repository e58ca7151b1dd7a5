export default {
  'format.day': '{dd}.{mm}.{yyyy}',
  'format.decimalMark': ',',
  'format.groupMark': '\u00a0',
  'format.hours': '{hours}\u00a0ч',
  'format.minutes': '{minutes}\u00a0мин',
  'format.months': 'январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь',
  'format.time': '{day} в\u00a0{clock}',
  'value.day': '{day, date}',
  'value.euros': '{amount, number, euros}',
  'value.month': '{month, date, month}',
  'value.time': '{at, time}',
};
