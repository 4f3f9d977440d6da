// The test also hands this file to each compiler.

export async function* generate(feed, state) {
  state.isOpen = true;
  try {
    for (let position = 0; ; position++) {
      const value = await feed.at(position);
      if (value === undefined) return;
      yield value;
    }
  } finally {
    await undefined;
    state.isOpen = false;
  }
}
