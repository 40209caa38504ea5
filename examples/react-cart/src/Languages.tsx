import { useMessages } from 'pipelet/react/client';
import { LANGUAGES } from './messages';

/** Links, so that they work before the script has run. After that they change the language in place. */
export function Languages({ onChoose }: { onChoose: (locale: string) => void }) {
  const t = useMessages();
  return (
    <nav aria-label={t('language')}>
      {Object.entries(LANGUAGES).map(([tag, name]) => (
        <a
          key={tag}
          href={`/${tag}`}
          lang={tag}
          aria-current={t.locale.split('-')[0] === tag}
          onClick={(event) => {
            event.preventDefault();
            history.replaceState(null, '', `/${tag}`);
            onChoose(tag);
          }}
        >
          {name}
        </a>
      ))}
    </nav>
  );
}
