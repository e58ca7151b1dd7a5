import { test } from 'vitest';

/** One test of steps that build on each other. It answers with the function that adds a step, which a failure names. */
export function story(name, setUp = async () => {}) {
  const steps = [{ title: 'set-up', play: setUp }];
  // oxlint-disable-next-line vitest/valid-title, vitest/expect-expect -- the caller's name and steps
  test(name, { timeout: 600_000 }, async () => {
    for (const { title, play } of steps) {
      try {
        await play();
      } catch (error) {
        error.message = `At "${title}": ${error.message}`;
        throw error;
      }
    }
  });
  return (title, play) => void steps.push({ title, play });
}
