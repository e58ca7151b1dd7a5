import { unescape } from 'node:querystring';

/** An HTTP API holds 300 routes. So one function has none of its own there, and takes all that no other route does. */
export const OTHER_PATHS = { method: 'ANY', path: '/v1/tenants/{tenant}/{proxy+}' } as const;

export const routeKeyOf = ({ method, path }: { method: string; path: string }) => `${method} ${path}`;

const patternOf = (path: string) =>
  new RegExp(`^${path.replaceAll('.', '\\.').replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`);

/** Finds the routes on a path, of any method. As on AWS, a fixed segment wins over a parameter. */
export function pathFinder<Route extends { path: string }>(routes: readonly Route[]) {
  const ranked = routes
    .map((route) => ({ route, pattern: patternOf(route.path), rank: route.path.split('{').length }))
    .toSorted((one, other) => one.rank - other.rank);
  return (rawPath: string) =>
    ranked.flatMap(({ route, pattern }) => {
      const match = pattern.exec(rawPath);
      if (!match) return [];
      const values = Object.entries(match.groups ?? {}).map(
        ([name, value]) => [name, unescape(value)] as const,
      );
      return { route, pathParameters: Object.fromEntries(values) };
    });
}
