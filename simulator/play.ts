import type { Evidence } from './audit/evidence.ts';
import { gatherEvidence } from './audit/evidence.ts';
import { Cloud } from './cloud/cloud.ts';
import type { Fault } from './cloud/faults.ts';
import { Faults } from './cloud/faults.ts';
import { takeOverSurroundings } from './cloud/surroundings.ts';
import { Timeline } from './cloud/timeline.ts';
import { Random } from './random.ts';
import { Clerk } from './story/clerk.ts';
import type { Step } from './story/draft.ts';
import type { Story, Tale } from './story/story.ts';

export interface Options {
  seed: number;
  hasFaults: boolean;
  trace?(line: string): void;
}

export interface Played {
  evidence: Evidence;
  faults: Map<Fault, number>;
  /** Two runs with the same count went the same way. */
  steps: number;
}

/** Hasty staff pass a month in seconds, so a message held for an hour could else bring a correction past its 12 months' reach. */
const MOST_MONTHS_UNSETTLED = 6;

/** Plays a story to its end on a cloud of its own, and collects what the auditor needs. */
export async function play(story: Story, options: Options): Promise<Played> {
  const timeline = new Timeline();
  const random = new Random(options.seed, 1);
  const faults = new Faults(random, options.hasFaults);
  const trace = options.trace && ((line: string) => options.trace!(`${timeline.now % 1e9} ${line}`));
  const cloud = new Cloud({ timeline, random, faults, incidents: new Set(), trace });
  const restore = takeOverSurroundings(timeline);
  try {
    const evidence = await timeline.run(plot(story, cloud));
    return { evidence, faults: faults.counts, steps: timeline.steps };
  } finally {
    restore();
  }
}

async function plot({ tales, isPatient }: Story, cloud: Cloud): Promise<Evidence> {
  const { timeline, random, faults } = cloud.world;
  const clerks = tales.map(({ truth }) => new Clerk(cloud, truth.tenant));
  /** The tenants work side by side, each through its steps in order. */
  const perform = (stepsOf: (tale: Tale) => Step[]) =>
    Promise.all(
      tales.map(async (tale, index) => {
        for (const step of stepsOf(tale)) {
          await timeline.sleep(random.between(0, random.pick([10, 400, 3000])));
          await step(clerks[index]!);
        }
      }),
    );

  await perform(({ opening }) => opening);
  const last = tales[0]!.chapters.length - 1;
  for (let index = 0; index <= last; index++) {
    const chapter = (tale: Tale) => tale.chapters[index]!;
    if (index === last || index % MOST_MONTHS_UNSETTLED === 0) await cloud.settle();
    await perform((tale) => [chapter(tale).clock, ...chapter(tale).before]);
    if (isPatient || index === last) {
      await cloud.settle();
      for (const part of ['run', 'during', 'after'] as const) {
        if (tales.every((tale) => chapter(tale)[part].length === 0)) continue;
        await perform((tale) => chapter(tale)[part]);
        await cloud.settle();
      }
    } else {
      await perform((tale) => [...chapter(tale).run, ...chapter(tale).during, ...chapter(tale).after]);
      await timeline.sleep(random.between(0, 60_000));
    }
  }
  faults.isOn = false;
  await perform(({ closing }) => closing);
  await cloud.settle();
  return gatherEvidence(cloud, clerks);
}
