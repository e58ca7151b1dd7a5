import { quoted, unreadable } from '../../../values/errors.ts';
import { say } from '../../../values/messages/message.ts';
import { unescaped } from '../../xml/characters.ts';
import { walkMarkup } from '../../xml/markup.ts';
import { TABLE_LIMITS } from '../table.ts';
import { unzipped } from '../zip.ts';

const MARKUP = { depth: 64, tagCharacters: 100_000 };
const NAME = /^<\/?(?:[^\s/>:]*:)?([^\s/>]*)/;
const ATTRIBUTE = /\s+([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;

/** Names have no namespace prefix. */
export interface Visitor {
  start?(name: string, tag: string, parent: string | undefined): void;
  /** Each piece as it comes, for text that has elements amid it. */
  text?(piece: string): void;
  /** With the text since the last tag. */
  end?(name: string, text: string, parents: readonly string[]): void;
}

export const damaged = () => unreadable(say('file.damagedWorkbook'));

export function attributesOf(tag: string): Map<string, string> {
  const attributes = new Map<string, string>();
  ATTRIBUTE.lastIndex = Math.max(0, tag.search(/\s/));
  for (let found; (found = ATTRIBUTE.exec(tag));) {
    const name = found[1]!;
    if (!name.startsWith('xmlns'))
      attributes.set(name.slice(name.indexOf(':') + 1), textOf(found[2] ?? found[3]!));
  }
  return attributes;
}

/** Some programs escape a control character that XML cannot hold. It is kept as they wrote it. */
const textOf = (escaped: string) => unescaped(escaped, (escape) => escape);

/** The XML files in a workbook's zip archive. */
export class Parts {
  readonly #files: Map<string, Buffer>;

  constructor(archive: Uint8Array) {
    const files = unzipped(archive, {
      words: { archive: 'workbook', files: 'parts' },
      mostBytes: TABLE_LIMITS.unpackedBytes,
      isWanted: (name) => /\.(xml|rels)$/.test(name),
      damaged,
    });
    this.#files = new Map(files.map(({ name, bytes }) => [name, bytes]));
  }

  has = (name: string) => this.#files.has(name);

  /** A part can be read only once, so that many sheets cannot all name one large part. */
  read(partName: string, visitor: Visitor): void {
    if (!this.has(partName)) throw damaged();
    const xml = this.#files.get(partName)!.toString();
    this.#files.delete(partName);
    const open: string[] = [];
    let text = '';
    walkMarkup(xml, {
      ...MARKUP,
      refusal: (_, detail) => unreadable(say('file.damagedPart', { part: quoted(partName), detail })),
      onText(piece, isEscaped) {
        if (text.length > TABLE_LIMITS.lineCharacters) return;
        const plain = isEscaped ? textOf(piece) : piece;
        text += plain;
        visitor.text?.(plain);
      },
      onTag(tag) {
        const name = NAME.exec(tag)![1]!;
        if (tag[1] !== '/') {
          visitor.start?.(name, tag, open.at(-1));
          open.push(name);
          text = '';
        }
        if (tag[1] !== '/' && !tag.endsWith('/>')) return;
        if (open.pop() !== name) throw damaged();
        visitor.end?.(name, text, open);
        text = '';
      },
    });
    if (open.length > 0) throw damaged();
  }
}
