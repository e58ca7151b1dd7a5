// A line for each language. The first two are those in which every pack has its texts.
export { default as et } from './et/service.ts';
export { default as en } from './en/service.ts';
export { default as ru } from './ru/service.ts';
