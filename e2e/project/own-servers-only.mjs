// Preloaded into the programs of the docs: they may reach the test's receiver and their own servers, no other.
import dgram from 'node:dgram';
import net from 'node:net';

const servers = [];
const receiverPort = Number(new URL(process.env.OTEL_EXPORTER_OTLP_ENDPOINT).port);

function refuse(what) {
  console.error(`This program reaches for ${what}, which it did not start. Fence it as no-run.`);
  process.exit(70);
}

const { listen } = net.Server.prototype;
net.Server.prototype.listen = function (...args) {
  servers.push(this);
  return listen.apply(this, args);
};

const { connect } = net.Socket.prototype;
net.Socket.prototype.connect = function (...args) {
  const [first] = args.flat();
  const { host = 'localhost', port } = typeof first === 'object' ? first : { port: first, host: args[1] };
  const known = [receiverPort, ...servers.map((server) => server.address()?.port)].includes(Number(port));
  if (!known || !['localhost', '127.0.0.1'].includes(host)) refuse(`${host}:${port}`);
  return connect.apply(this, args);
};

dgram.Socket.prototype.send = () => refuse('a UDP socket');
