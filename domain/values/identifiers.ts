const EIC_ALPHABET = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-';

/** The last character of an Energy Identification Code, from its first fifteen. */
export function eicCheckCharacter(stem: string): string {
  let sum = 0;
  for (let index = 0; index < 15; index++) sum += EIC_ALPHABET.indexOf(stem.charAt(index)) * (16 - index);
  return EIC_ALPHABET.charAt(36 - ((sum + 36) % 37));
}

export function isEic(text: string): boolean {
  return /^[0-9A-Z-]{15}[0-9A-Z]$/.test(text) && text.endsWith(eicCheckCharacter(text));
}

/** An Estonian payment reference: digits weighted 7, 3, 1 from the right, and one that fills the sum to a ten. */
export function referenceNumberOf(digits: string): string {
  let sum = 0;
  for (let place = 0; place < digits.length; place++) {
    sum += Number(digits.at(-1 - place)) * Number('731'.charAt(place % 3));
  }
  return `${digits}${(10 - (sum % 10)) % 10}`;
}

export function isReferenceNumber(text: string): boolean {
  return /^\d{2,20}$/.test(text) && referenceNumberOf(text.slice(0, -1)) === text;
}

/** The valid reference numbers that are one slip of the finger away: a digit changed, left out, added or swapped. */
export function nearReferences(typed: string): string[] {
  const slips = Array.from({ length: typed.length + 1 }, (_, at) => {
    const [head, tail] = [typed.slice(0, at), typed.slice(at)];
    const swapped = head + tail.slice(1, 2) + tail.slice(0, 1) + tail.slice(2);
    return [
      head + tail.slice(1),
      swapped,
      ...'0123456789'.split('').flatMap((digit) => [head + digit + tail, head + digit + tail.slice(1)]),
    ];
  });
  return [...new Set(slips.flat())].filter((number) => number !== typed && isReferenceNumber(number));
}
