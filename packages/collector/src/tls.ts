import type { TlsOptions } from 'node:tls';
import type { ClientTls, ServerTls } from './config/schema.ts';

export function clientTls({ caFile, certFile, keyFile }: ClientTls): {
  ca?: Buffer;
  cert?: Buffer;
  key?: Buffer;
} {
  return { ca: caFile, cert: certFile, key: keyFile };
}

/** With an authority for clients, each of them must show a certificate that it signed. */
export function serverTls({ certFile, keyFile, clientCaFile }: ServerTls): TlsOptions {
  return { cert: certFile, key: keyFile, ca: clientCaFile, requestCert: clientCaFile !== undefined };
}
