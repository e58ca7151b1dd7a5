import type { ReactNode } from 'react';
import { Fragment, createElement } from 'react';
import type { Key, ParamsFor } from './language.ts';
import { filled } from './language.ts';

/** A sentence with a link or another element in it. */
export const rich = <Name extends Key>(key: Name, ...[params]: ParamsFor<Name, ReactNode>) =>
  createElement(Fragment, null, ...[filled(key, params as object)].flat());
