// The first liker with room takes the item.
export default function greedy() {
  return (item) => {
    const free = item.likers.find((agent) => agent.load === 0);
    if (free) item.give(free);
  };
}
