import { useRouteData } from 'espalier/react';
import { ItemDetail } from '../../shop/ItemDetail.jsx';

export default function Detail() {
  return <ItemDetail item={useRouteData().item} />;
}
