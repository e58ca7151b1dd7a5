export { messagesOn } from './personal/record.ts';
