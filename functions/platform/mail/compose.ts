import MailComposer from 'nodemailer/lib/mail-composer';
import { invariant } from '../../../domain/values/errors.ts';
import type { Language } from '../../../domain/values/messages/languages.ts';
import type { Download } from '../http/route.ts';
import type { Scope } from '../scope.ts';

export interface Mail {
  id: string;
  from: string;
  to: string;
  raw: Buffer;
}

/** A mail program would decode what follows `=?` in a header, into text that no one has checked. */
const headerText = (text: string) => text.replaceAll('=?', '= ?');

export async function compose(
  scope: Scope,
  id: string,
  { name, email: to, language }: { name: string; email?: string; language: Language },
  { operator, subject, text }: { operator: { name: string; email: string }; subject: string; text: string },
  ...pdfs: Download[]
): Promise<Mail> {
  invariant(to, 'a mail has an address');
  const from = scope.settings.mail.from ?? operator.email;
  const message = new MailComposer({
    // Stable, so that a mailbox can drop the copy if a worker dies between sending and recording it.
    messageId: `<${id}.${scope.tenant.id}@${from.split('@')[1]}>`,
    date: new Date(scope.now),
    from: { name: headerText(operator.name), address: from },
    replyTo: operator.email,
    to: { name: headerText(name), address: to },
    subject: headerText(`${operator.name}: ${subject}`),
    headers: { 'Content-Language': language },
    text,
    attachments: pdfs.map((pdf) => ({
      filename: pdf.fileName,
      content: Buffer.from(pdf.bytes),
      contentType: 'application/pdf',
    })),
    newline: 'windows',
  });
  return { id, from, to, raw: await message.compile().build() };
}
