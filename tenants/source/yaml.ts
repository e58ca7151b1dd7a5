import type { CST, ParsedNode, YAMLMap } from 'yaml';
import { Composer, Lexer, LineCounter, Parser, isAlias, isMap, isScalar } from 'yaml';
import type { Fault } from '../../domain/values/errors.ts';
import { InvalidInput, invalidField, quoted } from '../../domain/values/errors.ts';
import type { Message } from '../../domain/values/messages/message.ts';
import { say } from '../../domain/values/messages/message.ts';
import type { PackFile } from './limits.ts';
import { LIMITS } from './limits.ts';
import type { Entry, Mapping } from './places.ts';
import { isMapping, mappingOf, sequenceOf } from './places.ts';

// Repeated keys are found below, as the library's own check takes quadratic time.
const OPTIONS = { schema: 'core', resolveKnownTags: false, uniqueKeys: false } as const;
const TOO_DEEP = say('packFile.tooDeep', { depth: LIMITS.depth });

/** What a pack's files have held so far. */
type Tally = Record<'values' | 'characters', number>;
type PlaceAt = (offset: number) => string;

/** A file's sections, each value with its line. Throws with every fault of the file's syntax. */
export function readYaml({ name, text }: PackFile, tally: Tally): Mapping {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const placeAt: PlaceAt = (offset) => `${name}:${lines.linePos(offset).line}`;
  const spoilt = text.indexOf('\uFFFD');
  if (spoilt >= 0)
    throw invalidField(`${name}:${text.slice(0, spoilt).split('\n').length}`, say('packFile.notUtf8'));

  const [document, second] = new Composer(OPTIONS).compose(tokensOf(text, lines, placeAt), true, text.length);
  if (second) throw invalidField(placeAt(second.range[0]), say('packFile.secondDocument'));
  const { errors, warnings, contents } = document!;
  const faults: Fault[] = [...errors, ...warnings].slice(0, LIMITS.faults).map(({ pos, code, message }) => ({
    field: placeAt(pos[0]),
    detail: say('packFile.badSyntax', { kind: code, cause: message.slice(0, 200) }),
  }));
  const sections = faults.length > 0 ? {} : (valueOf(contents, placeAt, tally, faults) ?? {});
  if (faults.length > 0) throw new InvalidInput(...faults.slice(0, LIMITS.faults));
  if (!isMapping(sections)) throw invalidField(`${name}:1`, say('packFile.notSections'));
  return sections;
}

/** Stops at deep nesting as it is read, before it can exhaust the stack. */
function* tokensOf(text: string, lines: LineCounter, placeAt: PlaceAt): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    if (parser.stack.length > LIMITS.depth + 2) throw invalidField(placeAt(parser.offset), TOO_DEEP);
  }
  yield* parser.end();
}

/** Writes aliases out and counts as it goes, so that one that multiplies or holds itself meets a limit. */
function valueOf(root: ParsedNode | null, placeAt: PlaceAt, tally: Tally, faults: Fault[]): unknown {
  const anchors = new Map<string, ParsedNode>();

  function read(node: ParsedNode | null, depth: number, alias?: ParsedNode): unknown {
    if (!node) return null;
    const refusal = (detail: Message) => invalidField(placeAt((alias ?? node).range[0]), detail);
    tally.values++;
    tally.characters += isScalar(node) ? node.source.length : 0;
    for (const unit of ['values', 'characters'] as const) {
      if (tally[unit] > LIMITS[unit]) throw refusal(say('pack.tooMuchContent', { most: LIMITS[unit], unit }));
    }
    if (isAlias(node)) {
      if (!anchors.has(node.source))
        throw refusal(say('packFile.unknownAnchor', { anchor: quoted(node.source) }));
      return read(anchors.get(node.source)!, depth, alias ?? node);
    }
    if (node.anchor && !alias) anchors.set(node.anchor, node);
    if (isScalar(node)) return node.value;
    if (depth > LIMITS.depth) throw refusal(TOO_DEEP);
    const inner = (child: ParsedNode | null) => read(child, depth + 1, alias);
    if (isMap(node)) return mappingOf(pairsOf(node, inner));
    return sequenceOf(node.items.map((item) => ({ value: inner(item), place: placeAt(item.range[0]) })));
  }

  function pairsOf(map: YAMLMap.Parsed, inner: (child: ParsedNode | null) => unknown): Entry[] {
    const entries = new Map<string, Entry>();
    for (const pair of map.items) {
      const place = placeAt(pair.key.range[0]);
      const key = isScalar(pair.key) ? String(pair.key.value) : '';
      tally.characters += key.length;
      if (!key || key in Object.prototype) faults.push({ field: place, detail: say('packFile.badKey') });
      else if (entries.has(key))
        faults.push({ field: place, detail: say('packFile.keyRepeated', { key: quoted(key) }) });
      entries.set(key, { key, value: inner(pair.value), place });
    }
    return [...entries.values()];
  }

  return read(root, 1);
}
