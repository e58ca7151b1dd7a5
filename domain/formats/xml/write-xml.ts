import { create } from 'xmlbuilder2';
import type { XMLBuilder } from 'xmlbuilder2/lib/interfaces.js';
import { NOT_XML } from './characters.ts';

/** Elements in order. `@name` is an attribute, `#` the text, and a list repeats its element. Undefined is left out. */
export interface Tree {
  [name: string]: Content | Content[];
}
type Content = Tree | string | undefined;

/** The builder lets whatever looks like an entity pass, so every ampersand is escaped before it gets there. */
const asText = (text: string) => text.replace(NOT_XML, '\ufffd').replaceAll('&', '&amp;');

function fill(element: XMLBuilder, content: Tree | string): void {
  for (const [name, value] of Object.entries(typeof content === 'string' ? { '#': content } : content)) {
    for (const one of [value].flat()) {
      if (one === undefined) continue;
      if (name === '#') element.txt(asText(one as string));
      else if (name.startsWith('@')) element.att(name.slice(1), asText(one as string));
      else fill(element.ele(name), one);
    }
  }
}

export function writeXml(name: string, content: Tree, namespace?: string): string {
  const document = create({ version: '1.0', encoding: 'UTF-8' });
  fill(namespace ? document.ele(namespace, name) : document.ele(name), content);
  return `${document.end({ prettyPrint: true })}\n`;
}
