import type { Message } from '../../values/messages/message.ts';
import { say } from '../../values/messages/message.ts';

export interface MarkupWalk {
  depth: number;
  tagCharacters: number;
  refusal(index: number, detail: Message): Error;
  /** A tag that starts an element, ends one, or both. */
  onTag(tag: string): void;
  onText?(text: string, isEscaped: boolean): void;
}

export const CUT_SHORT = say('xml.cutShort');
const CDATA = '<![CDATA[';
const CLOSERS = new Map(Object.entries({ '<!--': '-->', [CDATA]: ']]>', '<?': '?>' }));
const TAG = /<[^<>"']*(?:(?:"[^<"]*"|'[^<']*')[^<>"']*){0,500}>/y;

/** One pass that keeps nothing, so that a DTD or deep nesting costs nothing. Answers with the depth at the end. */
export function walkMarkup(xml: string, walk: MarkupWalk): number {
  let depth = 0;
  for (let end = 0, index; (index = xml.indexOf('<', end)) >= 0;) {
    if (index > end) walk.onText?.(xml.slice(end, index), true);
    const second = xml[index + 1];
    if (second === '!' || second === '?') {
      end = endOfAside(xml, index, walk);
      continue;
    }
    TAG.lastIndex = index;
    if (!TAG.test(xml) || TAG.lastIndex - index > walk.tagCharacters) {
      const unclosed = say('xml.tagTooLong', { most: walk.tagCharacters });
      throw walk.refusal(index, xml.includes('>', index) ? unclosed : CUT_SHORT);
    }
    end = TAG.lastIndex;
    if (xml[end - 2] !== '/') depth += second === '/' ? -1 : 1;
    if (depth > walk.depth) throw walk.refusal(index, say('xml.tooDeep', { depth: walk.depth }));
    walk.onTag(xml.slice(index, end));
  }
  return depth;
}

/** A comment, a stretch of CDATA or an instruction. */
function endOfAside(xml: string, index: number, walk: MarkupWalk): number {
  for (const [opener, closer] of CLOSERS) {
    if (!xml.startsWith(opener, index)) continue;
    const end = xml.indexOf(closer, index + opener.length);
    if (end < 0) throw walk.refusal(index, say('xml.notClosed', { opener }));
    // Parsers differ on whether `<?>` has ended, so what follows it could pass unmeasured.
    if (xml.indexOf(closer, index) < end) throw walk.refusal(index, say('xml.closedBeforeOpen', { opener }));
    if (opener === CDATA) walk.onText?.(xml.slice(index + opener.length, end), false);
    return end + closer.length;
  }
  throw walk.refusal(index, say('xml.hasDtd'));
}
