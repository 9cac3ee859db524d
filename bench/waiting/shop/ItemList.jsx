export function ItemList({ items, renderLink }) {
  return (
    <main>
      <h1>Trees</h1>
      <ul>
        {items.map((item) => (
          <li key={item.id}>{renderLink(item)}</li>
        ))}
      </ul>
    </main>
  );
}
