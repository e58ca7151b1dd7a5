/** Each page is read when it is asked for. There is always at least one, and the last has no `next`. */
export async function* pagesOf<Read extends { next?: string }>(
  read: (after: string | undefined) => Promise<Read>,
  after?: string,
): AsyncGenerator<Read> {
  do {
    const page = await read(after);
    after = page.next;
    yield page;
  } while (after !== undefined);
}
