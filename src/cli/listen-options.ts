import { InvalidArgumentError, type Command } from 'commander';

function readPort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a number up to 65535.');
  return Number(text);
}

/** Adds the flags of a command that runs a server. */
export function withListenOptions(command: Command): Command {
  return command
    .option('--port <number>', 'the port to listen on (default: the first free one from 4321)', readPort)
    .option('--host <address>', 'the address to listen on (default: 127.0.0.1, this machine only)');
}
