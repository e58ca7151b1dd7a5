import { unzipSync, zipSync } from 'fflate';

const NUMBERS =
  '0 -0 -1 0,0 1e9 1e99 9e999 1e-99 0x1F .5 5. 1,234 1.234,5 ١٢ NaN Infinity 2147483648 9007199254740993 99999999999999999999999';
const TIMES = `0000-00-00 0001-01-01 1989-12-31 1990-01-01 2099-12-31 9999-12-31 2025-02-30 2025-13 31.12.99 01/02/2025 24:00 25:61 03:30
2025-03-30T03:30 2025-10-26T03:30 1990-01-01T00:00:00+14:00 2099-12-31T23:45:00-14:00 2025-05-01T10:00:00+00:07 1899-12-30 P1D 44700 mai`;
const WORDS = `__proto__ constructor toString null true ~ [] {} [[]] *a &a !!binary <<: {x} {{ }} <!-- <![CDATA[ ]]> <a> </a> <?x &amp; &#0; &#xD800;
&x; _xD800_ _x0000_ \\ud800 \\u0000 " ' ; , | # % ../ =1+1 #REF! Kokku ß İ 𝄞 \u202e \ufeff \ufffd \0`;
export const ODD_VALUES = ['', ' ', '\n', '\r', '\t', ...[NUMBERS, TIMES, WORDS].join(' ').split(/[ \n]/)];

/** Whole values, and the pieces that they are made of. */
const TOKENS = [/[\p{L}\d][\p{L}\d:.+-]*/gu, /\d+/g, /\p{L}+/gu, /[^\p{L}\d]/gu];

function replacingToken(make) {
  return (text, random) => {
    const tokens = [...text.matchAll(random.pick([TOKENS[0], TOKENS[0], ...TOKENS]))];
    if (tokens.length === 0) return text;
    const { 0: token, index } = random.pick(tokens);
    const made = make(token, random, random.pick(tokens)[0]);
    if (random.chance(0.1) && made.length < 100) return text.replaceAll(token, () => made);
    return text.slice(0, index) + made + text.slice(index + token.length);
  };
}

function changingLines(change) {
  return (text, random) => {
    const lines = text.split(text.includes('\n') ? /(?<=\n)/ : /(?=<[^/])/);
    const [one, other] = [0, 0].map(() => random.between(0, lines.length - 1));
    return change(lines, one, other).join('');
  };
}

const otherDigit = replacingToken((token, random) =>
  token.replace(/\d/g, (digit) => (random.chance(0.25) ? random.between(0, 9) : digit)),
);
const oddValue = replacingToken((_, random) => random.pick(ODD_VALUES));

const TEXT_CHANGES = [
  otherDigit,
  otherDigit,
  oddValue,
  oddValue,
  replacingToken((token, random) => token + random.pick(ODD_VALUES)),
  replacingToken((_, __, other) => other),
  replacingToken((token, random) => token.repeat(Math.ceil(random.pick([20, 300, 9000]) / token.length))),
  changingLines((lines, one) => lines.toSpliced(one, 1)),
  changingLines((lines, one, other) => lines.toSpliced(one, 0, lines[other])),
  changingLines((lines, one, other) => lines.with(one, lines[other]).with(other, lines[one])),
];

const BYTE_CHANGES = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at, random) => bytes.with(at, random.between(0, 255)),
  (bytes, at, random) => bytes.with(at, random.pick([0, 0x7f, 0x80, 0xff])),
  (bytes, at, random) =>
    Buffer.concat([bytes.subarray(0, at), bytes.subarray(random.between(0, bytes.length))]),
];

export function mutatedBytes(bytes, random) {
  if (bytes.length === 0) return bytes;
  return Buffer.from(random.pick(BYTE_CHANGES)(bytes, random.between(0, bytes.length - 1), random));
}

export function mutatedText(text, random) {
  do text = random.pick(TEXT_CHANGES)(text, random);
  while (random.chance(0.4));
  return text;
}

/** Keeps it JSON, so that it gets past the parser. */
export function mutatedJson(value, random) {
  const copy = { value: structuredClone(value) };
  const placesIn = (holder) =>
    Object.entries(holder).flatMap(([key, inner]) => [
      [holder, key],
      ...(inner && typeof inner === 'object' ? placesIn(inner) : []),
    ]);
  const places = placesIn(copy);
  const [[holder, key], [donor, donorKey]] = [random.pick(places), random.pick(places)];
  const odd = [
    undefined,
    null,
    true,
    [],
    {},
    -1,
    0.5,
    1e308,
    2 ** 53,
    random.pick(ODD_VALUES),
    donor[donorKey],
  ];
  const isText = typeof holder[key] === 'string' && random.chance(0.6);
  holder[key] = isText ? mutatedText(holder[key], random) : structuredClone(random.pick(odd));
  return random.chance(0.3) ? mutatedJson(copy.value, random) : (copy.value ?? null);
}

function mutatedWorkbook(bytes, random) {
  const parts = unzipSync(bytes);
  const names = Object.keys(parts);
  const name = random.pick(
    random.chance(0.7) ? names.filter((one) => /sheet\d|Strings|content/.test(one)) : names,
  );
  parts[name] = Buffer.from(mutatedText(Buffer.from(parts[name]).toString(), random));
  return zipSync(parts, { level: random.pick([0, 1]), mtime: new Date(2025, 0) });
}

/** A sample is text, a workbook's bytes, or a value to be written as JSON. */
export function mutatedFile(sample, random) {
  if (sample instanceof Uint8Array)
    return (random.chance(0.25) ? mutatedBytes : mutatedWorkbook)(sample, random);
  if (typeof sample !== 'string' && random.chance(0.7))
    return Buffer.from(JSON.stringify(mutatedJson(sample, random)));
  const text = typeof sample === 'string' ? sample : JSON.stringify(sample, null, 1);
  const bytes = Buffer.from(
    mutatedText(text, random),
    random.chance(0.9) ? 'utf8' : random.pick(['utf16le', 'latin1']),
  );
  return random.chance(0.1) ? mutatedBytes(bytes, random) : bytes;
}
