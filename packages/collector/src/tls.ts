import type { Server } from 'node:net';
import type { TlsOptions, Server as TlsServer } from 'node:tls';
import { monotonicMillis } from '@spanlight/common';
import { Certificates } from '@spanlight/exporters/internal';
import type { ClientTls, ServerTls } from './config/schema.ts';

/** A flood of connections must not become a flood of file reads. */
const RELOAD_MILLIS = 1000;

/** The files as they were when the collector started. */
export function clientTls(files: ClientTls): Partial<Record<'ca' | 'cert' | 'key', Buffer>> {
  return { ca: files.caFile?.content, cert: files.certFile?.content, key: files.keyFile?.content };
}

/** For what can read the files again. */
export function rotatingTls(files: ClientTls): NonNullable<ConstructorParameters<typeof Certificates>[0]> {
  const { caFile, certFile, keyFile } = files;
  return { ...clientTls(files), caFile: caFile?.path, certFile: certFile?.path, keyFile: keyFile?.path };
}

/** Makes TLS servers whose new connections get the certificates that the files hold by then. */
export type SecureServers = <Made extends Server & Pick<TlsServer, 'setSecureContext'>>(
  create: (tls: TlsOptions) => Made,
) => Made;

/** With an authority for clients, each of them must show a certificate that it signed. */
export function serverTls({ certFile, keyFile, clientCaFile }: ServerTls): SecureServers {
  return (create) => {
    const certificates = new Certificates(rotatingTls({ certFile, keyFile, caFile: clientCaFile }));
    const server = create({ ...certificates.pems, requestCert: clientCaFile !== undefined });
    let due = 0;
    return server.prependListener('connection', () => {
      if (monotonicMillis() < due) return;
      due = monotonicMillis() + RELOAD_MILLIS;
      if (certificates.reload()) server.setSecureContext(certificates.pems);
    });
  };
}
