import { once } from 'node:events';
import { connect } from 'node:net';
import { createTransport } from 'nodemailer';
import { causeOf } from '../../../lib/http/server.ts';
import { bodyOf, subjectOf } from '../message.ts';
import { censored, DeliveryError, required, type Provider } from '../provider.ts';

const PORTS = { starttls: 587, tls: 465, none: 25 };

export const send: Provider<'email'> = async (channel, digest, signal) => {
  const { security, username, port = PORTS[security], to } = channel;
  const host = required(channel.host, 'host');
  const first = required(to[0], 'to');
  const from = { name: 'Steward', address: channel.from ?? first };
  const auth = username
    ? { user: username, pass: required(channel.password, 'password') }
    : undefined;

  // Nodemailer takes no signal, so it is given a connection that does.
  const socket = connect({ host, port, signal }).on('error', () => undefined);
  const transport = createTransport({
    ...{ host, port, auth, connection: socket },
    secure: security === 'tls',
    requireTLS: security === 'starttls',
    ignoreTLS: security === 'none',
  });
  try {
    await once(socket, 'connect');
    const headers = { 'Auto-Submitted': 'auto-generated' };
    await transport.sendMail({
      from,
      to,
      headers,
      subject: subjectOf(digest),
      text: bodyOf(digest),
    });
  } catch (error) {
    const cause = signal.aborted
      ? 'no answer in time'
      : censored(causeOf(error), [channel.password]);
    const isFinal = ((error as { responseCode?: number }).responseCode ?? 0) >= 500;
    throw new DeliveryError(
      `${host}:${String(port)} did not take the email (${cause.trim()}). Check the channel's settings.`,
      { isFinal },
    );
  } finally {
    socket.destroy();
  }
};
