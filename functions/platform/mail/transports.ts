import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { SESv2Client, SendEmailCommand } from '@aws-sdk/client-sesv2';
import { createTransport } from 'nodemailer';
import { isSandbox } from '../../tenancy/queries.ts';
import { keepInFolder } from '../folder.ts';
import type { Scope } from '../scope.ts';
import { clientConfig, oncePerSettings } from '../settings.ts';
import type { Mail } from './compose.ts';

const SMTP_TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

const sesOf = oncePerSettings((settings) => new SESv2Client(clientConfig(settings, 'ses')));

/** A sandbox mails no one. Where there is a mail folder, its mail can still be read there. */
export async function send({ settings, tenant }: Scope, mail: Mail): Promise<'sent' | 'withheld'> {
  const route = settings.mail;
  const { from, to, raw } = mail;
  if (isSandbox(tenant) || route.kind === 'folder') {
    if (route.folder) await keepInFolder(settings, join(route.folder, tenant.id), `${mail.id}.eml`, raw);
    return isSandbox(tenant) ? 'withheld' : 'sent';
  }
  if (route.kind === 'smtp') {
    await createTransport({ url: route.url, ...SMTP_TIMEOUTS }).sendMail({ envelope: { from, to }, raw });
  } else {
    await sesOf(settings).send(
      new SendEmailCommand({ Destination: { ToAddresses: [to] }, Content: { Raw: { Data: raw } } }),
    );
  }
  return 'sent';
}

/** Only the mail folder keeps a copy of what was sent. */
export async function removeKeptMail({ settings: { mail }, tenant }: Scope, id: string): Promise<void> {
  if (mail.folder) await rm(join(mail.folder, tenant.id, `${id}.eml`), { force: true });
}
