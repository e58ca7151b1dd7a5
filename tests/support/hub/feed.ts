import { afterAll } from 'vitest';
import { instantText } from '../../../domain/values/time/local-time.ts';
import { Tenant } from '../api.ts';
import { useService } from '../service.ts';
import { startHub } from './server.ts';

export const PLACE = { county: 'Proovi maakond', municipality: 'Näidise vald' };

/** The service with a stand-in hub, for one test file. */
export function useHub() {
  const hub = {};
  afterAll(() => hub.stop());
  const service = useService(async () => {
    Object.assign(hub, await startHub());
    return { datahub: hub.addresses };
  });

  /** A sandbox whose feed is still off, and what the hub holds of it. */
  async function operator({ now = '2025-09-06T12:00:00+03:00', ...fields } = {}) {
    const tenant = await Tenant.create(service, { now, ...fields });
    const area = hub.addOperator();
    const settings = { eic: area.eic, place: PLACE };
    let clock = Date.parse(now);
    const moveTo = (time) => tenant.post('/clock', { now: instantText((clock = new Date(time).getTime())) });
    const messages = (query = '') => tenant.list(`/datahub/messages?${query}`);
    return {
      tenant,
      area,
      settings,
      moveTo,
      messages,
      turnOn: (more) => tenant.put('/datahub', { ...settings, credentials: area.credentials, ...more }),
      tick: (minutes = 5) => moveTo(clock + minutes * 60_000),
      states: async (query) =>
        Object.fromEntries((await messages(query)).map(({ id, state }) => [id, state])),
      alerts: async (kind) =>
        (await tenant.list('/alerts'))
          .filter((one) => one.kind === `datahub-${kind}`)
          .map(({ text }) => text.en.replaceAll('\u00a0', ' ')),
      callsTo: (route) => area.calls.filter((call) => call.route === route),
      valuesAt: (eic) =>
        [...(area.values.get(eic)?.values() ?? [])].toSorted((one, other) => one.pS - other.pS),
    };
  }
  return { service, operator };
}

/** Our own layout by the quarter, from a time on. */
export function quarterCsv(eics, start, quarters, importKwh = '0.25', exportKwh = '0') {
  const rows = [eics].flat().flatMap((eic) =>
    Array.from({ length: quarters }, (_, index) => {
      const time = new Date(Date.parse(start) + index * 900_000).toISOString();
      return `${eic},${time},15,${importKwh},${exportKwh}`;
    }),
  );
  return ['eic,start,minutes,import_kwh,export_kwh', ...rows].join('\n');
}
