export { debtCutDeadlines, findConnectionRequest } from './connection-requests/items.ts';
export { findConnection } from './debt/connection.ts';
export { collectionsObstacles, collectionsRecord } from './personal.ts';
