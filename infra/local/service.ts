import { join } from 'node:path';
import { memoized } from '../../domain/values/cache.ts';
import { CommandError } from '../../domain/values/errors.ts';
import type { Settings } from '../../functions/platform/settings.ts';
import { openApiDocument } from '../openapi.ts';
import { JOBS } from '../topology.ts';
import type { Courier } from './bus.ts';
import { startBus } from './bus.ts';
import { holdReserve, whenThereIsRoom } from './disk/waiting.ts';
import { Engine } from './engine.ts';
import { integrationsOf, startGateway } from './gateway.ts';
import { invokerOf } from './invoke.ts';
import { settleRoute } from './settle-route.ts';
import type { StoreOptions } from './stores.ts';
import { partsInOrder, startStores } from './stores.ts';
import { website } from './website.ts';

export interface ServiceOptions extends StoreOptions, Pick<Settings, 'priceApi' | 'datahub' | 'oidc'> {
  /** 0 takes a free one. */
  port: number;
  platformTokenSha256: string;
  smtpUrl?: string;
  mailFrom?: string;

  /** Where browsers reach it, if that is through a proxy. */
  publicUrl?: string;

  courier?: Courier;
  /** Holds some space back, for starting on a full disk. */
  keepsReserve?: boolean;
  /** Ends the wait for room on a full disk. */
  signal?: AbortSignal;
}

export type Service = Awaited<ReturnType<typeof startService>>;

/** The whole topology on 127.0.0.1, with its data in one folder. */
export async function startService(options: ServiceOptions) {
  const { started, stop } = partsInOrder();
  try {
    const { dataDir, dynamoDb } = options;
    let engine: Engine | undefined;
    const stores = started(
      await whenThereIsRoom(options, () =>
        startStores({ ...options, isAnnounced: true }, (items) => engine?.onPut(items)),
      ),
    );
    if (options.keepsReserve) started(await holdReserve(dataDir));
    const { fauxqs } = stores;
    const settings = settingsOf(options, stores.settings);

    engine = new Engine(settings, stores);
    const bus = started(await startBus(engine.queues, options.courier));
    const { endpoints, shortcuts } = stores.settings.local;
    [endpoints.events, shortcuts.events] = [bus.url, bus.shortcut];
    started(engine);
    const routes = [...integrationsOf((spec) => invokerOf(spec, settings)), settleRoute(settings, engine)];
    const gateway = started(await startGateway(options.port, routes, website(fauxqs.address)));
    settings.publicUrl ||= gateway.url;
    engine.start({ hasStream: !dynamoDb });
    return {
      url: gateway.url,
      mailDir: settings.mail.folder!,
      settings,
      settle: engine.settle.bind(engine),
      stop,
    };
  } catch (error) {
    await stop();
    throw explained(error, options);
  }
}

function settingsOf(options: ServiceOptions, stores: Settings): Settings {
  const { smtpUrl, mailFrom, dataDir } = options;
  const document = memoized(openApiDocument);
  return {
    ...stores,
    platformToken: { sha256: options.platformTokenSha256 },
    mail: {
      ...(smtpUrl ? { kind: 'smtp', url: smtpUrl } : { kind: 'folder' }),
      from: mailFrom,
      folder: join(dataDir, 'mail'),
    },
    publicUrl: options.publicUrl ?? '',
    oidc: options.oidc,
    priceApi: options.priceApi,
    datahub: options.datahub,
    secrets: { folder: join(dataDir, 'secrets') },
    jobs: JOBS,
    openApiDocument: () => Promise.resolve(document(undefined)),
  };
}

function explained(error: unknown, { port }: ServiceOptions): unknown {
  const isTaken = (error as { code?: string }).code === 'EADDRINUSE';
  return isTaken ? new CommandError(`port ${port} is in use: choose another with --port`) : error;
}
