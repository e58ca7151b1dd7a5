import type { InvalidInput } from '../../values/errors.ts';
import { invalidField, quoted } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { MAX_TITLE_ROWS, hasData, samplesOf } from './shapes.ts';
import type { Row, Table } from './table.ts';
import { plainLetters } from './table.ts';

/** A column that is known and of no use, or that a person has said is not to be read. */
export const IGNORED = 'ignored';

/** What each column holds. Undefined where that is not known. */
export type Roles<Role extends string> = (Role | typeof IGNORED | undefined)[];

/** What one kind of file may have in its columns. */
export interface Vocabulary<Role extends string = string> {
  roles: readonly Role[];
  /** By the headings, and where those leave it open, by some of the rows below. */
  rolesOf(headings: string[], samples: Row[]): Roles<Role>;
  /** Whether headings that mean this much make a header, and not a title. */
  isHeader(roles: Roles<Role>, headings: string[]): boolean;
  /** The refusal of a file in which no row is one. */
  noHeader(tables: Table[]): InvalidInput;
  /** For a form that is known without a header: its columns, if the row is of that form. */
  unheaded?(row: Row): Roles<Role> | undefined;
}

/** Headings, and what a person has said that their columns hold. */
export interface ColumnChoice {
  headings: string[];
  columns: string[];
}

export interface Choices {
  /** For this file's first header, or for its columns if it has none. */
  given?: string[];
  remembered?: ColumnChoice[];
}

export interface Columns<Role extends string> {
  /** With no cells if the file has none. */
  header: Row;
  roles: Roles<Role>;
  chosen?: 'given' | 'remembered';
}

/** The same for headings that differ only in case, accents and punctuation. */
export const layoutOf = (headings: string[]) =>
  headings.map((heading) => plainLetters(heading.replaceAll('+', 'plus')) || heading).join('|');

export function checkedRoles<Role extends string>(
  vocabulary: Vocabulary<Role>,
  columns: string[],
): Roles<Role> {
  const known: string[] = [...vocabulary.roles, IGNORED];
  const odd = columns.find((column) => !known.includes(column));
  if (odd !== undefined)
    throw invalidField('columns', say('table.unknownRole', { role: quoted(odd), known }));
  return columns as Roles<Role>;
}

/** Finds the headers of one kind of file. What a person has said of a layout comes before what its headings say. */
export class HeaderFinder<Role extends string> {
  readonly #vocabulary: Vocabulary<Role>;
  readonly #choices = new Map<string, Pick<Columns<Role>, 'roles' | 'chosen'>>();

  constructor(vocabulary: Vocabulary<Role>, remembered: ColumnChoice[] = [], given?: ColumnChoice) {
    this.#vocabulary = vocabulary;
    for (const choice of [...remembered, ...(given ? [given] : [])]) {
      const chosen = choice === given ? 'given' : 'remembered';
      this.#choices.set(layoutOf(choice.headings), {
        roles: checkedRoles(vocabulary, choice.columns),
        chosen,
      });
    }
  }

  isHeader = (row: Row): boolean =>
    !hasData(row) &&
    (this.#choices.has(layoutOf(row.cells)) ||
      this.#vocabulary.isHeader(this.#vocabulary.rolesOf(row.cells, []), row.cells));

  columnsOf(header: Row, below: Row[]): Columns<Role> {
    const chosen = this.#choices.get(layoutOf(header.cells));
    return { header, ...(chosen ?? { roles: this.#vocabulary.rolesOf(header.cells, samplesOf(below)) }) };
  }
}

export const hasHeader = (tables: Table[], vocabulary: Vocabulary) =>
  tables.some(({ rows }) => rows.slice(0, MAX_TITLE_ROWS).some(new HeaderFinder(vocabulary).isHeader));
