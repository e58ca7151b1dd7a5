export default {
  'format.day': '{d}\u00a0{mon}\u00a0{yyyy}',
  'format.decimalMark': '.',
  'format.groupMark': ',',
  'format.hours': '{hours}\u00a0h',
  'format.minutes': '{minutes}\u00a0min',
  'format.months': 'January February March April May June July August September October November December',
  'format.time': '{day} at\u00a0{clock}',
  'value.day': '{day, date}',
  'value.euros': '{amount, number, euros}',
  'value.month': '{month, date, month}',
  'value.time': '{at, time}',
} as const;
