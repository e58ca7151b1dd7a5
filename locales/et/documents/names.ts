export default {
  'caller.admin': 'haldur',
  'caller.anyone': 'igaüks',
  'caller.clerk': 'töötaja',
  'caller.customer': 'klient',
  'caller.platform': 'platvorm',
  'caller.regulator': 'järelevalve',
  'caller.seller': 'müüja',
};
