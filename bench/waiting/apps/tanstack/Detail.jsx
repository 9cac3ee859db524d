import { useLoaderData } from '@tanstack/react-router';
import { ItemDetail } from '../../shop/ItemDetail.jsx';

export default function Detail() {
  return <ItemDetail item={useLoaderData({ from: '/shop/garden/plants/trees/$id' })} />;
}
