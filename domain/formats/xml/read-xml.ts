import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { TooLarge, invalidLine, quoted, unreadable } from '../../values/errors.ts';
import { say } from '../../values/messages/message.ts';
import { unescaped } from './characters.ts';
import { CUT_SHORT, walkMarkup } from './markup.ts';

const XML_LIMITS = { depth: 32, elements: 300_000, tagCharacters: 2000 };

/** Names have no namespace prefix, and text is trimmed. */
export interface Element {
  name: string;
  line: number;
  attributes: Record<string, string>;
  text: string;
  children: Element[];
}

type Parsed = Record<string | symbol, unknown>;

const POSITION = XMLParser.getMetaDataSymbol() as symbol;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  removeNSPrefix: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignorePiTags: true,
  ignoreDeclaration: true,
  cdataPropName: '#cdata',
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
});

/** The root of a well-formed document that has no DTD. */
export function readXml(source: string): Element {
  const text = source.replace(/\r{0,3}\n|\r/g, '\n');
  const start = text.indexOf('<');
  const xml = text.slice(start);
  const linesBefore = text.slice(0, start).split('\n').length - 1;
  checkSize(xml, lineFinder(xml, linesBefore));

  const verdict = XMLValidator.validate(xml);
  if (verdict !== true)
    throw invalidLine(
      verdict.err.line + linesBefore,
      say('xml.malformed', { english: verdict.err.msg.slice(0, 160) }),
    );
  const [root, second] = elementsOf(parse(xml), lineFinder(xml, linesBefore));
  if (!root) throw unreadable(say('xml.noElement'));
  if (second) throw invalidLine(second.line, say('xml.secondDocument'));
  return root;
}

/** The elements at a path such as `Acct/Id/IBAN`. */
export function allAt(from: Element | undefined, path: string): Element[] {
  const step = (found: Element[], name: string) =>
    found.flatMap(({ children }) => children.filter((child) => child.name === name));
  return path.split('/').reduce(step, from ? [from] : []);
}

export const textsAt = (from: Element | undefined, ...paths: string[]) =>
  paths.flatMap((path) => allAt(from, path)).flatMap(({ text }) => text || []);

/** The first text at any of these paths. */
export const textAt = (from: Element | undefined, ...paths: string[]) => textsAt(from, ...paths).at(0);

/** Before the parser sees the text. */
function checkSize(xml: string, lineAt: (index: number) => number): void {
  let elements = 0;
  const depth = walkMarkup(xml, {
    ...XML_LIMITS,
    refusal: (index, detail) => invalidLine(lineAt(index), detail),
    onTag(tag) {
      if (tag[1] !== '/' && ++elements > XML_LIMITS.elements)
        throw new TooLarge(say('xml.tooManyElements', { most: XML_LIMITS.elements }));
    },
  });
  if (depth > 0 && !hasRootsEnd(xml)) throw invalidLine(lineAt(xml.length), CUT_SHORT);
}

const hasRootsEnd = (xml: string) => xml.includes(`</${/<([\w:.-]+)/.exec(xml)?.[1]}`);

function parse(xml: string): Parsed[] {
  try {
    return parser.parse(xml) as Parsed[];
  } catch (error) {
    // The parser has objections of its own, such as to an element named `constructor`.
    throw unreadable(say('xml.unreadable', { english: quoted((error as Error).message) }));
  }
}

function elementsOf(nodes: Parsed[], lineAt: (index: number) => number): Element[] {
  return nodes.flatMap((parsed) => {
    const name = Object.keys(parsed).find((key) => key !== ':@')!;
    if (name.startsWith('#')) return [];
    const line = lineAt((parsed[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0);
    const content = parsed[name] as Parsed[];
    const text = content.map((part) => textOf(part, line)).join('');
    const attributes = (parsed[':@'] ?? {}) as Element['attributes'];
    return { name, line, attributes, text: text.trim(), children: elementsOf(content, lineAt) };
  });
}

function textOf(parsed: Parsed, line: number): string {
  const raw = (part?: Parsed) => (part?.['#text'] ?? '') as string;
  if (parsed['#cdata']) return raw((parsed['#cdata'] as Parsed[])[0]);
  return unescaped(raw(parsed), (escape) => {
    throw invalidLine(line, say('xml.unknownEntity', { escape: quoted(escape) }));
  });
}

/** For indexes that only grow. */
function lineFinder(text: string, linesBefore: number) {
  let line = linesBefore + 1;
  let next = text.indexOf('\n');
  return (index: number) => {
    for (; next >= 0 && next < index; next = text.indexOf('\n', next + 1)) line++;
    return line;
  };
}
