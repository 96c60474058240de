/** A self-signed certificate for 127.0.0.1, made afresh so that no key is kept in the repository. */
import { generateKeyPairSync, sign, X509Certificate } from 'node:crypto';

export interface Certificate {
  key: string;
  cert: string;
}

function der(tag: number, ...parts: Buffer[]): Buffer {
  const body = Buffer.concat(parts);
  const { length } = body;
  const size = length < 128 ? [length] : length < 256 ? [0x81, length] : [0x82, length >> 8, length & 255];
  return Buffer.concat([Buffer.from([tag, ...size]), body]);
}

const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);
const hex = (tag: number, digits: string): Buffer => der(tag, Buffer.from(digits, 'hex'));

/** The fields are in the order of RFC 5280, section 4.1. */
export function selfSigned(): Certificate {
  const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const ecdsaWithSha256 = sequence(hex(6, '2a8648ce3d040302'));
  const commonName = sequence(der(0x31, sequence(hex(6, '550403'), der(0x0c, Buffer.from('Fake Slack')))));
  const loopbackAltName = sequence(hex(6, '551d11'), der(4, sequence(hex(0x87, '7f000001'))));
  const content = sequence(
    der(0xa0, hex(2, '02')),
    hex(2, '01'),
    ecdsaWithSha256,
    commonName,
    sequence(der(0x17, Buffer.from('000101000000Z')), der(0x18, Buffer.from('99991231235959Z'))),
    commonName,
    publicKey.export({ type: 'spki', format: 'der' }),
    der(0xa3, sequence(loopbackAltName)),
  );
  const signed = sequence(content, ecdsaWithSha256, der(3, Buffer.of(0), sign('sha256', content, privateKey)));
  return {
    key: String(privateKey.export({ type: 'pkcs8', format: 'pem' })),
    cert: String(new X509Certificate(signed)),
  };
}
