import type { Storage } from '../platform/scope.ts';
import { connections } from './debt/connection.ts';

export const findConnection = ({ table }: Storage, eic: string) => table.find(connections.key(eic));
