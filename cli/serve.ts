import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as z from 'zod';
import { datahubFrom, oidcFrom, publicUrlFrom } from '../functions/platform/environment.ts';
import { writeWhole } from '../functions/platform/folder.ts';
import { sha256 } from '../functions/platform/hash.ts';
import type { PriceApi } from '../functions/platform/settings.ts';
import { startService } from '../infra/local/service.ts';
import { UsageError, port, readArguments, userPath } from './arguments.ts';
import { baseUrl } from './client.ts';
import { untilInterrupted } from './signals.ts';

export async function run(args: string[]): Promise<void> {
  const { options } = readArguments(args, {
    data: z.string().min(1).default('jaotus-data'),
    port: port.default(8080),
  });
  const { env } = process;
  const dataDir = userPath(options.data);
  const hashFile = join(dataDir, 'platform-token.sha256');
  const isFirstStart = !env.JAOTUS_PLATFORM_TOKEN && !existsSync(hashFile);
  const token = isFirstStart ? randomBytes(32).toString('base64url') : env.JAOTUS_PLATFORM_TOKEN;
  const priceApi = priceApiAt(env.JAOTUS_PRICE_API_URL);
  const datahub = datahubFrom(env);

  // Its output may go to the very disk that fills, which must not end it.
  for (const output of [process.stdout, process.stderr])
    output.removeAllListeners('error').on('error', () => {});
  const stopping = new AbortController();
  const interrupted = untilInterrupted().then(() => stopping.abort());
  const service = await startService({
    dataDir,
    port: options.port,
    platformTokenSha256: token ? sha256(token) : readFileSync(hashFile, 'utf8').trim(),
    dynamoDb: env.JAOTUS_DYNAMODB_ENDPOINT ? { endpoint: env.JAOTUS_DYNAMODB_ENDPOINT } : undefined,
    smtpUrl: env.JAOTUS_SMTP_URL,
    mailFrom: env.JAOTUS_MAIL_FROM,
    priceApi,
    datahub,
    publicUrl: publicUrlFrom(env),
    oidc: oidcFrom(env),
    keepsReserve: true,
    signal: stopping.signal,
  });
  if (isFirstStart) {
    console.log(`The platform's token, shown only now: ${token}`);
    await writeWhole(dataDir, basename(hashFile), sha256(token!), { isPrivate: true }).catch(
      async (error: unknown) => {
        await service.stop();
        throw error;
      },
    );
  }
  console.log(`Jaotus is serving at ${service.url}, with its data in ${dataDir}`);
  await interrupted;
  await service.stop();
}

function priceApiAt(url: string | undefined): PriceApi | undefined {
  if (!url) return undefined;
  if (baseUrl.safeParse(url).success) return { url };
  throw new UsageError('JAOTUS_PRICE_API_URL must be a URL such as https://dashboard.elering.ee');
}
