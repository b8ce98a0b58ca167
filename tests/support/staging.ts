import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, request as forward } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import { connect } from 'node:net';
import { folderWith } from './cli.ts';
import { answer, handlerOf } from './site.ts';

export const basic = (login) => `Basic ${Buffer.from(login).toString('base64')}`;
export const withLogin = (url, login) => url.replace('//', `//${login}@`);

/** A route that answers only with this header. */
export const guarded = (name, value, route) => (request, response) =>
  (request.headers[name] !== value
    ? answer(401, { 'www-authenticate': 'Basic realm="staging"' })
    : handlerOf(route))(request, response);

/** A route that keeps the headers of its requests. */
export const recording = (seen, route) => (request, response) => {
  seen.push(request.headers);
  handlerOf(route)(request, response);
};

/** This process's environment without its own proxy, and with these variables. */
export const environment = (variables) => ({
  env: {
    ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name))),
    ...variables,
  },
});

async function listen(server, scheme, extra) {
  const sockets = new Set();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    ...extra,
    origin: `${scheme}://127.0.0.1:${server.address().port}`,
    [Symbol.dispose]() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}

/** A self-signed certificate for 127.0.0.1, in `file`. */
export function makeCertificate() {
  const folder = folderWith({});
  const options = 'req -x509 -newkey rsa:2048 -nodes -days 2 -keyout key.pem -out cert.pem';
  const names = '-subj /CN=staging -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', `${options} ${names}`.split(' '), { cwd: folder.path, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(`${folder.path}/${name}.pem`));
  return { ...folder, key, cert, file: `${folder.path}/cert.pem` };
}

export const startSecureSite = ({ key, cert }, route) =>
  listen(createSecureServer({ key, cert }, route), 'https');

/** A proxy that reaches only these origins, and logs what it passes on. */
export function startProxy(origins, { login, certificate } = {}) {
  const requests = [];
  const refusalOf = ({ headers }, host) =>
    login && headers['proxy-authorization'] !== basic(login)
      ? 407
      : !origins.some((origin) => new URL(origin).host === host) && 403;
  const server = certificate ? createSecureServer(certificate) : createServer();
  server.on('request', (request, response) => {
    const refusal = refusalOf(request, URL.parse(request.url)?.host);
    if (refusal) return response.writeHead(refusal, { 'proxy-authenticate': 'Basic realm="proxy"' }).end();
    requests.push(`GET ${request.url}`);
    const { 'proxy-authorization': _, ...headers } = request.headers;
    forward(request.url, { headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.rawHeaders)),
    )
      .on('error', () => response.destroy())
      .end();
  });
  server.on('connect', (request, socket) => {
    const refusal = refusalOf(request, request.url);
    if (refusal)
      return socket.end(`HTTP/1.1 ${refusal} No\r\nProxy-Authenticate: Basic realm="proxy"\r\n\r\n`);
    requests.push(`CONNECT ${request.url}`);
    const onward = connect(Number(request.url.split(':')[1]), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(onward).pipe(socket);
    }).on('error', () => socket.destroy());
  });
  return listen(server, certificate ? 'https' : 'http', { requests });
}
