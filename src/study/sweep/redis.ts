// The connection that the queue and its workers share. No message here may hold a password.
import { Redis, type RedisOptions } from 'ioredis';
import { InputError } from '../../input-error.js';
import { productVersion } from '../../version.js';

const CONNECT_MS = 4000;
const RETRY_MS = 1000;

export const PREFIX = 'eigenstrom';
/** By version, so that no case is run by a worker whose numbers might differ. */
export const QUEUE = `sweep-${productVersion()}`;

export const fileKey = (sha256: string): string => `${PREFIX}:file:${sha256}`;

export interface Server {
  /** Its URL, without user and password. */
  readonly name: string;
  readonly options: Pick<RedisOptions, 'host' | 'port' | 'db' | 'username' | 'password' | 'tls'>;
}

export function serverOf(text: string): Server {
  try {
    const url = new URL(text);
    const secure = url.protocol === 'rediss:';
    const plain = url.hostname !== '' && /^\/?\d*$/.test(url.pathname) && url.search + url.hash === '';
    if (plain && (secure || url.protocol === 'redis:')) {
      const [host, port] = [url.hostname.replace(/^\[|\]$/g, ''), Number(url.port || 6379)];
      const options = {
        host,
        port,
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || process.env.EIGENSTROM_REDIS_PASSWORD || undefined,
        ...(secure && { tls: {} }),
      };
      return { name: `${url.protocol}//${url.hostname}:${port}${url.pathname}`, options };
    }
  } catch {
    // Refused below: the parser's own error would repeat the URL.
  }
  throw new InputError(
    '--redis must be a URL of the form redis://[[user]:password@]host[:port][/database], or rediss:// for TLS. Percent-encode special signs in the password.',
  );
}

export function causeOf(error: unknown, { options }: Server): string {
  const { message, code } = error as NodeJS.ErrnoException;
  const cause = (message || (code ?? 'no cause given')).replace(/\.$/, '');
  return options.password ? cause.replaceAll(options.password, '***') : cause;
}

/** Fails at once if the server cannot be used. Once connected, it reconnects for as long as it takes. */
export async function connect(server: Server): Promise<Redis> {
  let connected = false;
  let timer: NodeJS.Timeout | undefined;
  const redis = new Redis({
    ...server.options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
    retryStrategy: () => (connected ? RETRY_MS : null),
  });
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${CONNECT_MS / 1000} seconds`)), CONNECT_MS);
      redis.on('error', reject);
      redis
        .connect()
        .then(() => redis.ping())
        .then(resolve, reject);
    });
    connected = true;
    return redis;
  } catch (error) {
    redis.disconnect();
    const cause = causeOf(error, server);
    const cure = /NOAUTH|WRONGPASS/.test(cause)
      ? 'Give the right password in the URL, or in EIGENSTROM_REDIS_PASSWORD.'
      : 'Check the address, and that redis-server runs there.';
    throw new InputError(`--redis: cannot reach Redis at ${server.name}: ${cause}. ${cure}`);
  } finally {
    clearTimeout(timer);
  }
}
