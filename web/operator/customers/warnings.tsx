import { Alert } from '@mantine/core';
import { capitalized } from '../../words/format.ts';

/** What a record holds that has no effect. It shows for as long as that is so. */
export const Warnings = ({ of }: { of?: { warnings?: string[] } }) =>
  of?.warnings?.map((text) => (
    <Alert key={text} color="yellow" role="status">
      {capitalized(text)}
    </Alert>
  ));
