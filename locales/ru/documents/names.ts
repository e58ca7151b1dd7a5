export default {
  'caller.admin': 'администратор',
  'caller.anyone': 'любой',
  'caller.clerk': 'сотрудник',
  'caller.customer': 'клиент',
  'caller.platform': 'платформа',
  'caller.regulator': 'надзор',
  'caller.seller': 'продавец',
};
