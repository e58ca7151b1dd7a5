export default {
  'common.locale': 'ru-RU',
};
