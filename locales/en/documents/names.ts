export default {
  'caller.admin': 'admin',
  'caller.anyone': 'anyone',
  'caller.clerk': 'clerk',
  'caller.customer': 'customer',
  'caller.platform': 'platform',
  'caller.regulator': 'regulator',
  'caller.seller': 'seller',
} as const;
