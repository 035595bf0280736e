// The oldest versions of the optional peers. `package.json` takes any version, since npm would otherwise refuse to
// install callsig beside an older one, even for someone who uses only the core. So they are checked where they are
// used. Test: `test/matrix/peers.test.ts`.

const OLDEST = { pyodide: '0.27.0', pyright: '1.1.400' } as const;

export type Peer = keyof typeof OLDEST;

/** The command that installs the latest version of each. */
export const INSTALL: Readonly<Record<Peer, string>> = {
  pyodide: 'npm install pyodide@latest',
  pyright: 'npm install --save-dev pyright@latest',
};

/** Why this version of a peer will not do, if it will not. */
export function versionFault(peer: Peer, version: string): string | undefined {
  const isTooOld = version.localeCompare(OLDEST[peer], 'en', { numeric: true }) < 0;
  return isTooOld ? `needs ${peer} ${OLDEST[peer]} or later, and this is ${version}. Run: ${INSTALL[peer]}` : undefined;
}
