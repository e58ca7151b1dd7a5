import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { onTestFinished } from 'vitest';

export const JAOTUS = new URL('../../bin/jaotus.js', import.meta.url).pathname;

export function jaotus(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [JAOTUS, ...args], { encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** Starts a server in a process of its own, and waits until its output matches `ready`. */
export async function startProcess(args, env = {}, ready = /(http:\/\/127\.0\.0\.1:\d+)\D/) {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const kill = async (signal = 'SIGKILL') => {
    child.kill(signal);
    return (await ended)[0];
  };
  onTestFinished(() => kill());
  let output = '';
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      output += String(chunk);
      const match = ready.exec(output);
      if (match) resolve(match[1]);
    });
    child.on('exit', () => reject(new Error(`It ended before it served: ${output}`)));
  });
  return { url, output, kill, pid: child.pid };
}
