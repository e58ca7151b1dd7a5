import { Button } from '@mantine/core';
import { BookOpen } from 'lucide-react';
import { useSession } from '../api/session.ts';
import { t } from '../words/language.ts';

export const useOwnEic = () => useSession().user!.sellerEic!;

export const ReferenceLink = () => (
  <Button
    component="a"
    href="/reference"
    target="_blank"
    variant="default"
    leftSection={<BookOpen size={15} />}
  >
    {t('common.apiReference')}
  </Button>
);
