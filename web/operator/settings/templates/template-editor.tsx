import { Alert, Box, Code, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { call } from '../../../api/client.ts';
import { recordAt } from '../../../api/records.ts';
import type { Template } from '../../../api/schema.d.ts';
import { LongTextField, TextField } from '../../../kit/form/fields.tsx';
import { Form, FormDialog } from '../../../kit/form/form.tsx';
import { Loaded } from '../../../kit/states.tsx';
import { t } from '../../../words/language.ts';

const PAUSE_MS = 400;

type Typed = { subject: string; text: string };

const wordingOf = ({ subject, text }: Typed) => ({
  subject: subject.trim(),
  paragraphs: text
    .split(/\n\s*\n/)
    .map((one) => one.trim())
    .filter(Boolean),
});

/** What the API would refuse, told while it is typed and in the reader's language. */
function faultIn({ subject, text }: Typed, { placeholders, required }: Template): string | undefined {
  const used = [...`${subject} ${text}`.matchAll(/\{([^{}]*)\}/g)].map(([, name]) => name!);
  const unknown = used.find((name) => !placeholders.includes(name));
  const lacking = required.find((name) => !used.includes(name));
  if (unknown !== undefined) return t('settings.thisMailHasNoField', { field: `{${unknown}}` });
  if (lacking) return t('settings.lawRequiresInThisMail', { field: `{${lacking}}` });
  return subject.trim() && text.trim() ? undefined : t('settings.writeSubjectAndText');
}

function Preview({ template, ...typed }: Typed & { template: Template }) {
  const [subject] = useDebouncedValue(typed.subject, PAUSE_MS);
  const [text] = useDebouncedValue(typed.text, PAUSE_MS);
  const fault = faultIn({ subject, text }, template);
  const params = { kind: template.kind, language: template.language };
  const preview = useQuery({
    queryKey: ['preview', params, subject, text],
    queryFn: () =>
      call('POST /templates/{kind}/{language}/preview', {
        params,
        body: { draft: wordingOf({ subject, text }) },
      }),
    enabled: !fault,
    placeholderData: keepPreviousData,
  });
  if (fault) return <Alert color="yellow">{fault}</Alert>;
  return (
    <Box component="section" aria-label={t('common.preview')} p="md" bg="var(--panel)" bdrs="md">
      <Text size="xs" c="dimmed" mb={4}>
        {t('settings.previewWithSampleValues')}
      </Text>
      <Loaded query={preview}>
        {(mail) => (
          <Text size="sm" lang={template.language} style={{ whiteSpace: 'pre-wrap' }}>
            <b>{mail.subject}</b>
            {`\n\n${mail.text}`}
          </Text>
        )}
      </Loaded>
    </Box>
  );
}

export function TemplateEditor({ template }: { template: Template }) {
  const { kind, language, status, placeholders } = template;
  const params = { kind, language };
  const [resets, setResets] = useState(0);
  return (
    <Form
      key={resets}
      edits={recordAt('GET /templates/{kind}/{language}', { params })}
      initial={({ subject, paragraphs }) => ({ subject, text: paragraphs.join('\n\n') })}
      send={(typed: Typed, _, { over }) =>
        call('PUT /templates/{kind}/{language}', { params, body: wordingOf(typed), over })
      }
      done={t('settings.templateIsSaved')}
    >
      {(current) => (
        <>
          {status === 'outdated' && <Alert color="yellow">{t('settings.wordingNoLongerFits')}</Alert>}
          <div className="columns">
            <div>
              <TextField name="subject" label={t('common.subject')} mb="sm" required />
              <LongTextField
                name="text"
                label={t('settings.text')}
                description={t('settings.blankLineStartsParagraph')}
                rows={11}
                required
              />
              <Group gap={4} mt={6}>
                {[...new Set(placeholders)].map((name) => (
                  <Code key={name}>{`{${name}}`}</Code>
                ))}
              </Group>
              {status !== 'standard' && (
                <FormDialog
                  title={t('settings.goBackToStandardWording')}
                  button={{ size: 'xs', mt: 'sm' }}
                  lead={t('settings.yourWordingIsDeleted')}
                  send={() => call('DELETE /templates/{kind}/{language}', { params })}
                  sendLabel={t('settings.goBack')}
                  onDone={() => setResets(resets + 1)}
                />
              )}
            </div>
            <Preview
              template={template}
              subject={current('subject') as string}
              text={current('text') as string}
            />
          </div>
        </>
      )}
    </Form>
  );
}
