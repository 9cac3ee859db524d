import { useLoaderData } from 'react-router';
import { ItemDetail } from '../../shop/ItemDetail.jsx';

export function Component() {
  return <ItemDetail item={useLoaderData()} />;
}
