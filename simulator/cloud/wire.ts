import type { Shortcut } from '../../functions/platform/settings.ts';
import { AwsError, jsonAnswer } from '../../infra/local/aws-json.ts';
import type { Invocation } from './timeline.ts';
import { running } from './timeline.ts';
import type { World } from './world.ts';

export interface WireRequest {
  method: string;
  path: string;
  headers: Record<string, string>;
  body: Uint8Array;
}

export interface Service {
  isWrite(request: WireRequest): boolean;
  throttled(): object;
  serve(request: WireRequest, invocation: Invocation): object;
}

/** The way between the SDK and a stand-in, on which a call is slow or throttled, its answer is lost, or its handler ends. */
export function wireTo(world: World, service: Service): Shortcut {
  const { timeline, random, faults } = world;
  // Races are won and lost between a read and the write that stands on it, so writes stall more often.
  const travel = (caller: Invocation, isWrite: boolean) =>
    timeline.sleep(
      random.between(1, faults.strikes(isWrite ? 'write stalled' : 'read stalled', caller) ? 4000 : 8),
      caller,
    );

  return {
    async handle(request: WireRequest) {
      const caller = running.getStore()!;
      const isWrite = service.isWrite(request);
      await travel(caller, isWrite);
      if (faults.strikes('time ran short', caller)) caller.isShortOfTime = true;
      // Three in a row outlast the SDK's own tries.
      if (faults.strikes('call throttled', caller)) caller.throttled = random.between(1, 4);
      if (caller.throttled-- > 0) return { response: service.throttled() };
      if (!isWrite) return { response: service.serve(request, caller) };

      const isEnding = faults.strikes('handler ended', caller);
      const response = isEnding && random.chance(0.5) ? {} : service.serve(request, caller);
      const isLost = !isEnding && faults.strikes('answer lost', caller);
      if (isEnding || isLost) world.trace?.(`${caller.module} ${isEnding ? 'is ended' : 'loses the answer'}`);
      if (isEnding) caller.end();
      if (isEnding || isLost) await timeline.sleep(random.between(1, 3000), caller);
      if (isLost) throw Object.assign(new Error('Simulated: the answer was lost'), { code: 'ECONNRESET' });
      return { response };
    },
  };
}

const operationOf = ({ headers }: WireRequest) => headers['x-amz-target']!.split('.')[1]!;
const decoder = new TextDecoder();

export function jsonService(
  operate: (operation: string, input: never, caller: Invocation) => object,
): Service {
  return {
    isWrite: (request) => !/Get|Query/.test(operationOf(request)),
    throttled: () => jsonAnswer(400, new AwsError('ThrottlingException', 'Simulated: throttled').body),
    serve(request, caller) {
      try {
        const input = JSON.parse(decoder.decode(request.body)) as never;
        return jsonAnswer(200, operate(operationOf(request), input, caller));
      } catch (error) {
        if (error instanceof AwsError) return jsonAnswer(400, error.body);
        throw error;
      }
    },
  };
}
