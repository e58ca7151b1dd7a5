export default {
  'format.day': '{dd}.{mm}.{yyyy}',
  'format.decimalMark': ',',
  'format.groupMark': '\u00a0',
  'format.hours': '{hours}\u00a0h',
  'format.minutes': '{minutes}\u00a0min',
  'format.months':
    'jaanuar veebruar märts aprill mai juuni juuli august september oktoober november detsember',
  'format.time': '{day} kell\u00a0{clock}',
  'value.day': '{day, date}',
  'value.euros': '{amount, number, euros}',
  'value.month': '{month, date, month}',
  'value.time': '{at, time}',
};
