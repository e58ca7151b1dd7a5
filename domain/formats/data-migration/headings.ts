import { unreadable } from '../../values/errors.ts';
import type { Vocabulary } from '../tables/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import { plainLetters } from '../tables/table.ts';
import type { Column } from './columns.ts';
import { COLUMNS } from './columns.ts';

const NOTES = /^(markus|markused|kommentaar|notes?|remarks?|comments?|jrk|jrknr|nr|no)$/;

export const roleOf = ({ part, field }: Column) => `${part}.${field}`;
export const BY_ROLE = new Map(COLUMNS.map((column) => [roleOf(column), column]));

const BY_HEADING = new Map(
  COLUMNS.flatMap((column) => column.headings.map((name) => [plainLetters(name), roleOf(column)])),
);

export const CUSTOMER_COLUMNS: Vocabulary = {
  roles: [...BY_ROLE.keys()],
  rolesOf: (headings) =>
    headings.map(plainLetters).map((name) => (NOTES.test(name) ? IGNORED : BY_HEADING.get(name))),
  isHeader: (roles) => roles.filter((role) => role && role !== IGNORED).length >= 3,
  noHeader: () =>
    unreadable('no line has headings such as "Kliendi number" or "Customer number": start from the template'),
};
