import { hydrateRoot } from 'react-dom/client';
import { messages } from './messages';
import { Page } from './Page';
import './shop.css';

// The first render must equal the server's, so it waits for the server's locale, whatever the browser's is.
messages.load(document.documentElement.lang).then((t) => {
  hydrateRoot(document, <Page t={t} {...JSON.parse(document.body.dataset.props ?? '')} />);
});
