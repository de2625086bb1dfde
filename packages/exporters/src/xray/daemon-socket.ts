import type { Socket } from 'node:dgram';
import type { Address } from '@spanlight/common';

/**
 * A connected UDP socket: the name is resolved once, and the system tells us when nothing listens at the
 * port. After such an error it is spent, and its successor resolves the name afresh.
 */
export class DaemonSocket {
  error: Error | undefined = undefined;
  private socket: Socket | undefined = undefined;
  private readonly connected: Promise<void>;

  constructor(
    address: Address,
    private readonly onBounce: (error: Error) => void,
  ) {
    this.connected = this.connect(address).catch((error) => this.close(error));
  }

  /** False if the system takes no datagram of this size. */
  async send(datagram: Buffer): Promise<boolean> {
    await this.connected;
    this.check();
    const error = await new Promise<NodeJS.ErrnoException | null>((done) =>
      this.socket?.send(datagram, done),
    );
    if (error?.code === 'EMSGSIZE') return false;
    if (error) this.close(error);
    this.check();
    return true;
  }

  /** Throws if a datagram has bounced. */
  check(): void {
    if (this.error !== undefined) throw this.error;
  }

  close(reason: Error): void {
    if (this.error !== undefined) return;
    this.error = reason;
    this.socket?.close();
  }

  private async connect({ host, port }: Address): Promise<void> {
    const found = await process.getBuiltinModule('node:dns').promises.lookup(host, { all: true });
    // The daemon listens on IPv4 unless told otherwise, and `localhost` often has both.
    const target = found.find(({ family }) => family === 4) ?? found[0];
    this.check();
    if (target === undefined) throw new Error(`${host} has no address`);
    const socket = process.getBuiltinModule('node:dgram').createSocket(target.family === 6 ? 'udp6' : 'udp4');
    this.socket = socket.unref();
    await new Promise((settle) => {
      socket.once('connect', settle).once('close', settle);
      socket.on('error', (error) => {
        this.close(error);
        this.onBounce(error);
      });
      socket.connect(port, target.address);
    });
  }
}
