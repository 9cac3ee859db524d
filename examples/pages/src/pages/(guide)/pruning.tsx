export default function Pruning() {
  return (
    <article>
      <h1>Pruning</h1>
      <p>Summer cuts slow a tree down, and winter cuts make it grow. Tie in what fits the frame, and cut the rest.</p>
    </article>
  );
}
