import { Message, MessagesProvider, useMessages } from 'pipelet/react/client';
import { type ReactNode, useState } from 'react';
import { Cart } from './Cart';
import { Languages } from './Languages';
import type { messages } from './messages';
import type { Order } from './order';

export interface Assets {
  script: string;
  styles: string[];
}

/** What the server hands to the browser. */
interface Props {
  order: Order;
  assets: Assets;
}

function Document({ props, children }: { props: Props; children: ReactNode }) {
  const t = useMessages();
  return (
    <html lang={t.locale} dir={t.dir}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{t('title')}</title>
        <link rel="icon" href="data:," />
        {props.assets.styles.map((href) => (
          <link key={href} rel="stylesheet" href={href} />
        ))}
        <script type="module" src={props.assets.script} />
      </head>
      <body data-props={JSON.stringify(props)}>{children}</body>
    </html>
  );
}

export function Page({ t, ...props }: Props & { t: typeof messages }) {
  const [locale, setLocale] = useState(t.locale);
  // A browser remembers an import that failed, and after a release the file may be gone. A new page mends both.
  const reload = () => location.assign(`/${locale}`);
  return (
    <MessagesProvider t={t} locale={locale} onLoadError={reload}>
      <Document props={props}>
        <header>
          <strong>
            <Message id="shop" />
          </strong>
          <Languages onChoose={setLocale} />
        </header>
        <Cart order={props.order} />
      </Document>
    </MessagesProvider>
  );
}
