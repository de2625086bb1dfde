import type { TlsOptions } from 'node:tls';
import type { ClientTls, ServerTls } from './config/schema.ts';

export function clientTls(files: ClientTls): Partial<Record<'ca' | 'cert' | 'key', Buffer>> {
  return { ca: files.caFile, cert: files.certFile, key: files.keyFile };
}

/** With an authority for clients, each of them must show a certificate that it signed. */
export function serverTls({ certFile, keyFile, clientCaFile }: ServerTls): TlsOptions {
  return { cert: certFile, key: keyFile, ca: clientCaFile, requestCert: clientCaFile !== undefined };
}
