import { once } from 'node:events';
import http from 'node:http';
import { isIP, type AddressInfo } from 'node:net';
import { messageOf, UserError } from '../../base/user-error.ts';
import type { Handler } from './handler.ts';

export interface ListenOptions {
  /** By default the first free one from 4321. */
  port?: number;
  /** By default loopback, which only this machine can reach. */
  host?: string;
}

export interface Listening {
  /** The origin. */
  url: string;
  close(): Promise<void>;
}

const FIRST_PORT = 4321;

/** A page on another site can point its own name at 127.0.0.1; it cannot make the browser send one of these. */
function isLocalName(hostHeader = 'localhost'): boolean {
  const name = URL.parse(`http://${hostHeader}`)?.hostname ?? '';
  return /(^|\.)localhost$/.test(name) || isIP(name.replace(/^\[|\]$/g, '')) !== 0;
}

export async function listen(handle: Handler, { port, host }: ListenOptions): Promise<Listening> {
  const server = http.createServer((request, response) => {
    if (host === undefined && !isLocalName(request.headers.host))
      return void response
        .writeHead(403)
        .end('This server answers only to localhost. To widen that, use --host.\n');
    handle(request, response).catch((error) =>
      response.writeHead(500, { 'content-type': 'text/plain' }).end(messageOf(error)),
    );
  });
  for (let tried = port ?? FIRST_PORT; !server.listening; tried++) {
    try {
      await once(server.listen(tried, host ?? '127.0.0.1'), 'listening');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
      if (port !== undefined) throw new UserError(`Port ${port} is in use. Name another with --port.`);
    }
  }
  const { address, family, port: taken } = server.address() as AddressInfo;
  return {
    url: `http://${family === 'IPv6' ? `[${address}]` : address}:${taken}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
