import { invalidOption } from '@spanlight/sdk/internal';

export interface Address {
  readonly host: string;
  readonly port: number;
}

const HOST_AND_PORT = /^(?:\[([\w:.%]+)\]|([\w.-]+)):(\d+)$/;

/** Takes both forms of `AWS_XRAY_DAEMON_ADDRESS`. The TCP address serves only sampling rules. */
export function addressOption(value: string): Address {
  const parts = typeof value === 'string' ? value.trim().split(/\s+/) : [];
  const udp = parts.find((part) => /^udp:.+:/.test(part))?.slice('udp:'.length);
  const [, ipv6, name, digits] = HOST_AND_PORT.exec(udp ?? parts.join(' ')) ?? [];
  const host = ipv6 ?? name;
  const port = Number(digits);
  if (host !== undefined && port >= 1 && port <= 65_535) return { host, port };
  throw invalidOption('address', '"host:port" or "tcp:host:port udp:host:port"', value);
}
