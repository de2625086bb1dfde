import { isHttpUrl } from './address.ts';

/** Where a gRPC target name points. */
export interface GrpcTarget {
  /** Origins, to be tried in order. There is at least one. */
  readonly urls: readonly URL[];
  /** A Unix socket to connect to instead. The name of an abstract one starts with a zero byte. */
  readonly socketPath?: string | undefined;
}

/**
 * Reads a URL, `host:port`, or a name of gRPC's schemes `dns`, `ipv4`, `ipv6`, `unix`, `unix-abstract` and
 * `passthrough`. `secure` decides on TLS where the name does not.
 */
export function parseGrpcTarget(
  text: string,
  secure: (isLocal: boolean) => boolean = () => true,
): GrpcTarget | undefined {
  // In `dns:4317`, the word is a host.
  const [, scheme = '', rest = text] =
    /^(dns|passthrough|ipv[46]|unix|unix-abstract|grpcs?):(?!\d+$)(.*)$/is.exec(text) ?? [];
  const kind = scheme.toLowerCase();
  const isLocal = kind.startsWith('unix');
  const prefix = kind === 'grpcs' || secure(isLocal) ? 'https://' : 'http://';
  if (isLocal) {
    const path = kind === 'unix' ? rest.replace(/^\/\//, '') : rest;
    const socketPath = kind === 'unix' ? path : `\0${path}`;
    return path === '' ? undefined : { urls: [new URL(`${prefix}localhost`)], socketPath };
  }
  // What stands between `dns://` and the next slash is a name server.
  const name = kind === '' ? rest : rest.replace(kind === 'dns' ? /^(\/\/[^/]*\/(?=.)|\/*)/ : /^\/*/, '');
  const hosts = kind.startsWith('ipv') ? name.split(',') : [name];
  const urls = hosts.map((host) => {
    if (host.includes('://')) return host;
    return prefix + (/^[\da-f]*:[\da-f]*:[\da-f:.]*$/i.test(host) ? `[${host}]` : host);
  });
  return urls.every(isHttpUrl) ? { urls: urls.map((url) => new URL(url)) } : undefined;
}
