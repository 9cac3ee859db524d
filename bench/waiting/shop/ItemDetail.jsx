export function ItemDetail({ item }) {
  return (
    <main>
      <h1>{item.name}</h1>
      <p>{item.description}</p>
    </main>
  );
}
