import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import {
  createLogger,
  createServer,
  normalizePath,
  searchForWorkspaceRoot,
  type Logger,
  type Plugin,
} from 'vite';
import { isModulePath } from '../automation/local-app.ts';
import { RUNTIME_FOLDER } from '../automation/runtime-files.ts';
import { RefusalError } from '../suite/suite.ts';
import { onlyApp, parseCommand, portNumber } from './command.ts';
import { playerPage, SITE_STYLES } from './site/pages.ts';

const BOOT_MODULE = '/@midlet-gl/boot.js';

/** A change to any module of the app bubbles up to here, and restarts only the phone. */
function bootScript(main: string): string {
  const path = JSON.stringify(`/${main}`);
  return `import 'midlet-gl/player';
import app from ${path};
const player = document.querySelector('midlet-player');
player.on('output', ({ detail }) => console.log(detail.text));
player.on('error', ({ detail }) => console.error(detail.report));
player.load(app);
import.meta.hot.accept(${path}, (module) => module && player.load(module.default));
`;
}

function playerPlugin(main: string): Plugin {
  const html = playerPage('midlet-gl', BOOT_MODULE);
  return {
    name: 'midlet-gl:player',
    resolveId: (id) => (id === BOOT_MODULE ? id : undefined),
    load: (id) => (id === BOOT_MODULE ? bootScript(main) : undefined),
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        const path = request.url?.split('?')[0];
        const send = (type: string, body: string): unknown =>
          response.setHeader('content-type', type).end(body);
        if (path === '/') send('text/html', html);
        else if (path === '/site.css') send('text/css', SITE_STYLES);
        else next();
      });
    },
  };
}

/** Vite warns of the runtime's own import of apps, whose hint to it is lost in minifying. */
function loggerWithout(runtime: string): Logger {
  const logger = createLogger('info', { allowClearScreen: false });
  const warn = logger.warn.bind(logger);
  logger.warn = (message, options) => {
    if (!message.includes(runtime)) warn(message, options);
  };
  return logger;
}

function findEntry(path: string): string {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const entry = isFolder ? join(path, 'app.ts') : path;
  if (!existsSync(entry)) throw new RefusalError(`${entry} does not exist.`);
  if (!isModulePath(entry)) throw new RefusalError(`${entry} is not a TypeScript app.`);
  return resolve(entry);
}

export default async function dev(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, { port: { type: 'string' } });
  const entry = findEntry(onlyApp(positionals));
  const port = values.port === undefined ? undefined : portNumber(values.port);

  const root = dirname(entry);
  const runtime = normalizePath(RUNTIME_FOLDER);
  const server = await createServer({
    configFile: false,
    root,
    appType: 'custom',
    customLogger: loggerWithout(runtime),
    plugins: [playerPlugin(basename(entry))],
    resolve: {
      alias: [
        { find: /^midlet-gl$/, replacement: `${runtime}/index.js` },
        { find: /^midlet-gl\/(\w+)$/, replacement: `${runtime}/$1.js` },
      ],
    },
    optimizeDeps: { exclude: ['midlet-gl'] },
    server: { port, fs: { allow: [searchForWorkspaceRoot(root), runtime] } },
  });
  await server.listen();
  server.printUrls();
  return 0;
}
