import { expect, test } from 'vitest';
import { iframeSnippet, reachWarning } from './addresses';
import { QR_CAPACITY, qrCodeOf } from './QrPanel';

test.each([
  'file:///E:/lab.html',
  'http://localhost:5173/',
  'http://127.0.0.1/',
  'http://[::1]/',
  'http://a.localhost/',
])('%s is of no use to others', (address) =>
  expect(reachWarning(`${address}#v=1`)).toContain('will not open for others'),
);

test.each(['https://example.edu/lab/', 'https://localhost.example.edu/', 'https://127.0.0.1.example.edu/'])(
  '%s may be shared',
  (address) => expect(reachWarning(`${address}#v=1`)).toBeNull(),
);

test('an address cannot leave its attribute', () => {
  expect(iframeSnippet(`https://example.edu/it's/#a=1&copy="><b>`, 600)).toContain(
    'src="https://example.edu/it&#39;s/#a=1&amp;copy=&#34;&#62;&#60;b&#62;"',
  );
});

test('a QR code holds exactly its capacity', () => {
  expect(qrCodeOf('a'.repeat(QR_CAPACITY))?.side).toBe(177 + 8);
  expect(qrCodeOf('a'.repeat(QR_CAPACITY + 1))).toBeNull();
});
