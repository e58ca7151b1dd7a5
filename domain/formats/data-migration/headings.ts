import { unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { translatedOf } from '../../values/messages/words.ts';
import type { Vocabulary } from '../tables/columns.ts';
import { IGNORED } from '../tables/columns.ts';
import { plainLetters } from '../tables/table.ts';
import type { Column } from './columns.ts';
import { COLUMNS } from './columns.ts';

const NOTES = /^(markused|kommentaar|note|remarks?|comments?|примечания|комментарии|jrk|jrknr|nr|no|noпп)$/;

/** A column with this heading is passed over. */
export const NOTES_HEADING = say('sheetWord.notes');

export const roleOf = ({ part, field }: Column) => `${part}.${field}`;
export const BY_ROLE = new Map(COLUMNS.map((column) => [roleOf(column), column]));

const BY_HEADING = new Map<string, string>([
  ...Object.values(translatedOf(NOTES_HEADING)).map((name) => [plainLetters(name), IGNORED] as const),
  ...COLUMNS.flatMap((column) =>
    [...Object.values(column.heading), ...column.others].map(
      (name) => [plainLetters(name), roleOf(column)] as const,
    ),
  ),
]);

export const CUSTOMER_COLUMNS: Vocabulary = {
  roles: [...BY_ROLE.keys()],
  rolesOf: (headings) =>
    headings.map(plainLetters).map((name) => (NOTES.test(name) ? IGNORED : BY_HEADING.get(name))),
  isHeader: (roles) => roles.filter((role) => role && role !== IGNORED).length >= 3,
  noHeader: () => unreadable(say('customerSheet.noHeadings')),
};
