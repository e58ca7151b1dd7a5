export default {
  'regulator.beingBuilt': '{format}: готовится',
  'regulator.copyPseudonym': 'Скопировать {pseudonym}',
  'regulator.inMinutes': '{index}, мин',
  'regulator.minutes': '{minutes} мин',
  'regulator.showMoreRest': 'Показать ещё ({rest, number})',
  'regulator.underContract': 'С договором: {points}',
  'regulator.yearlyLimit': '{cause}, годовой предел',
};
