import { api, equal } from './kit.js';

equal([await api.shop.oldest(), await api.shop.baseline({ watts: 40 })], [0, 40]);
