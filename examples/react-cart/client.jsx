import { hydrateRoot } from 'react-dom/client';
import { Cart } from './Cart.jsx';

const container = document.getElementById('cart');
hydrateRoot(container, <Cart {...JSON.parse(container.dataset.props)} />);
