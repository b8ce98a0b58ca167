import { serve } from '../../scripts/serve.ts';

export const html =
  (body, headers = {}) =>
  (_, response) =>
    response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...headers }).end(body);

export const handlerOf = (route) => (typeof route === 'function' ? route : html(route));

/** A loopback server whose routes a test sets, each HTML text or a handler. It logs what it is asked for. */
export async function startSite() {
  const routes = {};
  const requests = [];
  const server = await serve((request, response) => {
    if (request.url !== '/favicon.ico') requests.push(request.url);
    const route = routes[request.url];
    if (route === undefined) response.writeHead(404).end();
    else handlerOf(route)(request, response);
  });
  return { ...server, routes, requests, [Symbol.dispose]: server.close };
}

export const answer = (status, headers, body) => (_, response) =>
  response.writeHead(status, headers).end(body);
